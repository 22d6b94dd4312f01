/** Finding values inside a stored one, and writing it again with some of them changed. */
@NullMarked
package dev.serialised.query;

import org.jspecify.annotations.NullMarked;
