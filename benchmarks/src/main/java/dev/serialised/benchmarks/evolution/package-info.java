/** A small event that an earlier version of its type wrote. */
@NullMarked
package dev.serialised.benchmarks.evolution;

import org.jspecify.annotations.NullMarked;
