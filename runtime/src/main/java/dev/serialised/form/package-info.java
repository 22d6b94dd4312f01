/** The forms of the built-in types, and what the forms of annotated types share. Internal. */
@NullMarked
package dev.serialised.form;

import org.jspecify.annotations.NullMarked;
