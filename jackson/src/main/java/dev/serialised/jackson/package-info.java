/**
 * The JSON that the inspector's {@code dump} prints. {@link dev.serialised.jackson.SerialisedModule} teaches an
 * {@code ObjectMapper} to write pointers as that JSON, and {@link dev.serialised.jackson.JsonPacker} reads it into bytes.
 */
@NullMarked
package dev.serialised.jackson;

import org.jspecify.annotations.NullMarked;
