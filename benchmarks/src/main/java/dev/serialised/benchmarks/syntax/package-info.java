/** The syntax tree of a language like Java: 60 constructors in 11 mutually recursive types. */
@NullMarked
package dev.serialised.benchmarks.syntax;

import org.jspecify.annotations.NullMarked;
