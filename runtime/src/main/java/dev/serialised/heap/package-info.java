/** The collections and arrays that deserialising builds. Internal. */
@NullMarked
package dev.serialised.heap;

import org.jspecify.annotations.NullMarked;
