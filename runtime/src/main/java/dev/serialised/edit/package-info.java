/** The editors of arrays and lists. Internal. */
@NullMarked
package dev.serialised.edit;

import org.jspecify.annotations.NullMarked;
