/** Runs processes, and writes what has no generated code. Internal. */
@NullMarked
package dev.serialised.write;

import org.jspecify.annotations.NullMarked;
