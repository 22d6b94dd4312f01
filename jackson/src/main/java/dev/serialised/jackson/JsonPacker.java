package dev.serialised.jackson;

import com.fasterxml.jackson.core.JsonParser;
import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.SerialisedException;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Function;

/**
 * Reads JSON into bytes: the inverse of the inspector's {@code dump}. Members, and the keys of sets and maps, may come in
 * any order. A member that is left out takes its {@code @Default}, or is absent if it is optional. Anything else that does
 * not fit the type is a {@link MalformedJsonException}.
 *
 * <p>The whole document is held in memory, and so is the result. A packer is thread-safe. Making one takes time, so keep it.
 *
 * @param <P> what the result reads as
 */
public final class JsonPacker<P> {
    private final Layout root;
    private final Lookups lookups = new Lookups();
    private final Function<GenericPointer, P> opening;

    private JsonPacker(Schema schema, Function<GenericPointer, P> opening) {
        this.root = schema.layout();
        this.opening = opening;
    }

    /** A packer for a type whose Java classes are not at hand. */
    public static JsonPacker<GenericPointer> of(Schema schema) {
        return new JsonPacker<>(schema, Function.identity());
    }

    /**
     * A packer for a codec's type. The JSON of an adapted type is that of its stored type. The result has passed
     * {@link Pointer#validate()}, which calls no adapter.
     */
    public static <P> JsonPacker<P> of(Codec<?, P> codec) {
        return new JsonPacker<>(codec.schema(), packed -> {
            P result = codec.from(packed.toBytes(Header.FINGERPRINT));
            if (result instanceof Pointer<?> pointer) {
                validate(pointer);
            }
            return result;
        });
    }

    private static void validate(Pointer<?> packed) {
        try {
            packed.validate();
        } catch (MalformedDataException fault) {
            // Its position is in bytes that the caller has never seen.
            throw new SerialisedException(fault.reason() + " (in " + fault.path() + ")");
        }
    }

    /** Packs a text that holds exactly one value. */
    public P pack(String json) {
        try {
            return pack(JsonText.parse(new StringReader(json)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Packs a stream that holds exactly one value, in UTF-8, UTF-16 or UTF-32. The stream stays open. */
    public P pack(InputStream json) throws IOException {
        return pack(JsonText.parse(JsonText.decoded(json)));
    }

    /**
     * Packs the value that starts at a parser's current token, or at its next if it has none. The parser is left on the
     * value's last token. Its own limits apply, and a fault of syntax is its own exception.
     */
    public P pack(JsonParser parser) throws IOException {
        return pack(Tape.read(parser));
    }

    private P pack(Tape tape) {
        return opening.apply(new Packing(lookups).pack(root, Node.root(tape, root.toString())));
    }
}
