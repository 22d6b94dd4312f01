/**
 * Typed data that stays in its bytes. Annotate a record or sealed interface with {@link dev.serialised.Serialised}, and the
 * annotation processor generates a serialiser that writes it and a {@link dev.serialised.Pointer} that reads it in place.
 *
 * <pre>{@code
 * @Serialised
 * record Order(long id, List<String> items) {}
 *
 * byte[] bytes = OrderSerialiser.toBytes(new Order(7, List.of("tea", "milk")));
 * OrderPointer order = OrderPointer.from(bytes); // checks the header, and parses nothing
 * String first = order.items().get(0);           // decodes this string alone
 * Order copy = order.deserialise();
 * }</pre>
 *
 * <p>A {@link dev.serialised.Codec} does the same for code that works with any type. {@link dev.serialised.Serialising}
 * writes a value without building it on the heap, and {@link dev.serialised.Mapped} holds a file that is read in place.
 */
@NullMarked
package dev.serialised;

import org.jspecify.annotations.NullMarked;
