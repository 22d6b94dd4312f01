package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.testing.EqualsTester;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Both;
import dev.serialised.examples.types.Shared.Dot;
import dev.serialised.examples.types.Shared.Label;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Point;
import dev.serialised.examples.types.Shared.Shape;
import dev.serialised.examples.types.Shared.Unit;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** {@code equals}, {@code hashCode} and {@code toString}. */
class PointerContractTest {
    @Serialised(name = "Twin")
    record Twin(int x, int y) {}

    @Serialised(name = "Mixed")
    record Mixed(
            Shape shape,
            List<Optional<Point>> points,
            Map<Integer, Set<String>> index,
            @Nullable Name name,
            Unit unit) {}

    @Test
    void pointersAreEqualByContentWhereverTheirBytesLie() {
        Name name = new Name("a", "bc");
        byte[] bytes = NameSerialiser.toBytes(name, Header.FINGERPRINT);
        ShapePointer.Label label = (ShapePointer.Label) ShapeSerialiser.serialise(new Label(name, "text"));

        new EqualsTester()
                .addEqualityGroup(
                        NameSerialiser.serialise(name),
                        NamePointer.from(bytes),
                        NamePointer.from(ByteBuffer.allocateDirect(bytes.length)
                                .put(bytes)
                                .flip()),
                        label.name())
                .addEqualityGroup(NameSerialiser.serialise(new Name("ab", "c")))
                .addEqualityGroup(name)
                .addEqualityGroup(label, ShapeSerialiser.run(Serialising.copy(label)))
                .addEqualityGroup(ShapeSerialiser.serialise(new Dot()))
                .addEqualityGroup(PointSerialiser.serialise(new Point(1, 2)))
                .addEqualityGroup(TwinSerialiser.serialise(new Twin(1, 2)))
                .addEqualityGroup(
                        Codecs.INT_ARRAY.serialise(new int[] {1, 2}), Codecs.INT_ARRAY.serialise(new int[] {1, 2}))
                .addEqualityGroup(Codecs.list(Codecs.INT).serialise(List.of(1, 2)), List.of(1, 2))
                .addEqualityGroup(BothSerialiser.serialise(new Both<>(0, 0), Codecs.INT, Codecs.INT))
                .addEqualityGroup(BothSerialiser.serialise(new Both<>(0f, 0f), Codecs.FLOAT, Codecs.FLOAT))
                .testEquals();
    }

    @Test
    void aPointerPrintsAsItsRecordDoes() {
        Mixed mixed = new Mixed(
                new Label(new Name("a", ""), "é"),
                List.of(Optional.empty(), Optional.of(new Point(1, -2))),
                Map.of(1, Set.of("x")),
                null,
                new Unit());
        Both<Point, String> generic = new Both<>(new Point(1, 2), "x");

        assertThat(MixedSerialiser.serialise(mixed)).hasToString(mixed.toString());
        assertThat(BothSerialiser.serialise(generic, PointSerialiser.CODEC, Codecs.STRING))
                .hasToString(generic.toString());
        assertThat(Codecs.INT_ARRAY.serialise(new int[] {1, 2})).hasToString("[1, 2]");
    }

    @Test
    void aLargeValueIsCutShortBetweenCharacters() {
        for (String padding : List.of("", "x")) {
            Name name = new Name(padding + "😀".repeat(50_000), "");
            String printed = NameSerialiser.serialise(name).toString();

            assertThat(printed).hasSizeLessThan(2000).endsWith("😀...");
            assertThat(name.toString()).startsWith(printed.substring(0, printed.length() - 3));
        }
        assertThat(Codecs.LONG_ARRAY.serialise(new long[100_000]).toString())
                .hasSizeLessThan(2000)
                .endsWith("...");
    }
}
