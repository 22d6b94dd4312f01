/** Parses Java sources into a stored syntax tree, and answers "who calls this method" from the mapped file. */
@NullMarked
@Serialised.Defaults(compact = true)
package dev.serialised.examples.calls;

import dev.serialised.Serialised;
import org.jspecify.annotations.NullMarked;
