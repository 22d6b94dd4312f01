/** What pointers and collection views do with a stored value, and how it prints. Internal. */
@NullMarked
package dev.serialised.view;

import org.jspecify.annotations.NullMarked;
