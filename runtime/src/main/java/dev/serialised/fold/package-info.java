/** Deserialises and folds what has no generated code, at any depth and in parallel. Internal. */
@NullMarked
package dev.serialised.fold;

import org.jspecify.annotations.NullMarked;
