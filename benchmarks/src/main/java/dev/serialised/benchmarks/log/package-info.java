/** Appending to a log, and scanning one. */
@NullMarked
package dev.serialised.benchmarks.log;

import org.jspecify.annotations.NullMarked;
