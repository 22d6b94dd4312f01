/** Data of the shapes that applications keep, each with a scan of its records and the same scan in place. */
@NullMarked
package dev.serialised.benchmarks.data;

import org.jspecify.annotations.NullMarked;
