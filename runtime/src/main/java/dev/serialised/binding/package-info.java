/** What every form tells the runtime about its Java type, and the schema that follows from it. Internal. */
@NullMarked
package dev.serialised.binding;

import org.jspecify.annotations.NullMarked;
