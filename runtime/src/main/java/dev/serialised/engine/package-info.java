/** The cursor that reads and the builder that writes any value by its layout, and what needs no more than they do. Internal. */
@NullMarked
package dev.serialised.engine;

import org.jspecify.annotations.NullMarked;
