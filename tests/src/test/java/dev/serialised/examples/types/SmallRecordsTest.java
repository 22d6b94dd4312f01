package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small fixed record is written into room that the layer around it has claimed. */
class SmallRecordsTest {
    /** Its own code fills the room. */
    @Serialised(name = "Fix")
    record Fix(float east, Month month, short north) {}

    /** Its components append, so the output is moved back for them. */
    @Serialised(name = "Licence")
    record Licence(byte grade, UUID holder, Year issued) {}

    @Serialised(name = "Leg")
    record Leg(String name, byte crew, Fix from, Licence licence, Fix to, Licence spare, int hours) {}

    @Serialised(name = "Voyage")
    record Voyage(List<Leg> legs) {}

    @TempDir
    Path directory;

    private static Leg leg(int i) {
        Licence licence = new Licence((byte) i, new UUID(i, ~i), Year.of(i));
        Fix fix = new Fix(i, Month.of(1 + i % 12), (short) -i);
        return new Leg("x".repeat(i % 97), (byte) -1, fix, licence, fix, licence, i);
    }

    /** The longer ones fill the output's buffers at many different components. */
    @ParameterizedTest
    @ValueSource(ints = {1, 700, 20_000})
    void itHasTheSameBytesWhereverTheBufferEnds(int count) throws IOException {
        Voyage voyage = new Voyage(
                IntStream.range(0, count).mapToObj(SmallRecordsTest::leg).toList());
        Path file = directory.resolve("voyage");

        byte[] bytes = VoyageSerialiser.toBytes(voyage);
        VoyageSerialiser.run(Serialising.of(voyage), file);

        assertThat(VoyagePointer.from(bytes).deserialise()).isEqualTo(voyage);
        assertThat(file).hasBinaryContent(bytes);
        assertThat(GenericSerialiser.codec(VoyageSerialiser.CODEC.schema())
                        .toBytes(GenericPointer.from(bytes).deserialise()))
                .isEqualTo(bytes);
    }

    @Test
    void aNullInsideIsRefusedWithItsPath() {
        Leg good = leg(1);
        Fix noMonth = new Fix(0, null, (short) 0);
        Licence noHolder = new Licence((byte) 0, null, Year.of(1));

        assertRefused(new Leg("", (byte) 0, null, good.licence(), good.to(), good.spare(), 0), "Leg.from ");
        assertRefused(new Leg("", (byte) 0, good.from(), good.licence(), noMonth, good.spare(), 0), "Leg.to.month ");
        assertRefused(new Leg("", (byte) 0, good.from(), good.licence(), good.to(), noHolder, 0), "Leg.spare.holder ");
        assertThat(LegSerialiser.serialise(good).deserialise()).isEqualTo(good);
    }

    private static void assertRefused(Leg leg, String path) {
        assertThatThrownBy(() -> LegSerialiser.toBytes(leg)).hasMessageContaining(path);
    }
}
