package dev.serialised.kafka;

import dev.serialised.Codec;
import dev.serialised.Compatibility;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a serde needs to know, whether it came from its constructor or from properties. */
final class Settings {
    final Codec<?, ?> codec;
    final boolean validates;
    private final Schema[] earlier;

    Settings(Codec<?, ?> codec, List<Schema> earlier, boolean validates) {
        earlier.forEach(schema -> requireUsable(schema, codec));
        this.codec = codec;
        this.earlier = earlier.toArray(Schema[]::new);
        this.validates = validates;
    }

    /** A schema of which no record can migrate is a mistake. One changed constructor must not keep a consumer from starting. */
    static void requireUsable(Schema earlier, Codec<?, ?> codec) {
        Compatibility compatibility = Compatibility.between(earlier, codec);
        if (!compatibility.migratesAny()) {
            compatibility.requireMigrates();
        }
    }

    /** Opens a message where it lies, unless it is of another version and must be converted. */
    @Nullable
    Object open(ByteBuffer message) {
        return codec.migrate(message, earlier);
    }
}
