/** Judges the speeds that a release must keep, with the contenders taking turns in one JVM. */
@NullMarked
package dev.serialised.benchmarks.gates;

import org.jspecify.annotations.NullMarked;
