package dev.serialised.examples.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Compatibility;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;

/** The three outcomes of a change, each checked through opening, migrating and {@link Compatibility}. */
final class Outcomes {
    private Outcomes() {}

    static <A, B> void assertOpens(Codec<A, ?> writer, A value, Codec<B, ? extends Pointer<B>> reader, B expected) {
        byte[] stored = writer.toBytes(value);
        Compatibility.between(writer.schema(), reader.schema()).requireOpens();
        assertThat(reader.from(stored).toBytes()).isEqualTo(reader.toBytes(expected));
        assertThat(reader.migrate(stored).toBytes()).isEqualTo(reader.toBytes(expected));
    }

    static <A, B> void assertMigrates(Codec<A, ?> writer, A value, Codec<B, ? extends Pointer<B>> reader, B expected) {
        byte[] stored = writer.toBytes(value);
        assertThat(Compatibility.between(writer.schema(), reader.schema()))
                .returns(false, Compatibility::opens)
                .returns(true, Compatibility::migrates);
        assertThatThrownBy(() -> reader.from(stored))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("migrate can bridge");
        assertThat(reader.migrate(stored).deserialise()).isEqualTo(expected);
        assertThat(reader.migrate(stored).toBytes()).isEqualTo(reader.toBytes(expected));
    }

    static <A> void assertRefused(Codec<A, ?> writer, A value, Codec<?, ?> reader, String difference) {
        byte[] stored = writer.toBytes(value);
        assertThat(Compatibility.between(writer.schema(), reader.schema()).differences())
                .anyMatch(line -> line.startsWith(difference) && line.endsWith("(refused)"));
        assertThatThrownBy(() -> reader.from(stored))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContainingAll("migrate cannot bridge", difference);
        assertThatThrownBy(() -> reader.migrate(stored))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining(difference);
    }
}
