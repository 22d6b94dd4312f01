package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Name;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A flattened record stores its last size only where it is not last, so a copy must add or drop that size. */
class CopyTest {
    @Serialised(name = "Tagged")
    record Tagged(String tag, int weight) {}

    @Serialised(name = "Couple")
    record Couple(Name left, Name right) {}

    @Serialised(name = "Places")
    record Places(
            Couple early,
            Tagged tagged,
            List<Name> listed,
            Optional<Name> optional,
            Map<Name, Name> mapped,
            Couple late) {}

    @Serialised(name = "Plain")
    record Plain(List<String> items, Map<String, Integer> counts) {}

    @Serialised(name = "Holey")
    record Holey(List<@Nullable String> items, @Nullable Map<String, @Nullable Integer> counts) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20_000})
    void aRecordIsCopiedFromEveryPlaceToEveryOther(int length) {
        Name name = new Name("f".repeat(length), "l".repeat(2 * length + 1));
        Couple couple = new Couple(name, name);
        PlacesPointer places = PlacesSerialiser.serialise(
                new Places(couple, new Tagged("t", 1), List.of(name), Optional.of(name), Map.of(name, name), couple));
        List<NamePointer> sources = List.of(
                NameSerialiser.serialise(name),
                places.early().left(),
                places.early().right(),
                places.listed().get(0),
                places.optional().orElseThrow(),
                places.mapped().keySet().iterator().next(),
                places.mapped().values().iterator().next(),
                places.late().left(),
                places.late().right());

        for (NamePointer source : sources) {
            Serialising<Name> copy = Serialising.copy(source);
            List<Serialising<Name>> one = List.of(copy);

            assertThat(PlacesSerialiser.run(PlacesSerialiser.places(
                            CoupleSerialiser.couple(copy, copy),
                            Serialising.copy(places.tagged()),
                            Serialising.list(one, each -> each),
                            Serialising.optional(Optional.of(copy), each -> each),
                            Serialising.map(one, each -> each, each -> each),
                            CoupleSerialiser.couple(copy, copy))))
                    .isEqualTo(places);
            assertThat(NameSerialiser.run(copy)).isEqualTo(source).hasSameHashCodeAs(source);
            RoundTrip.assertSameBytes(source.toBytes(), NameSerialiser.toBytes(name));
        }
    }

    @Test
    void nestedRecordsSwapPlaces() {
        Couple one = new Couple(new Name("a", "bb"), new Name("ccc", "dddd"));
        Couple two = new Couple(new Name("", "e"), new Name("ff", ""));
        Tagged tagged = new Tagged("tag", 7);
        PlacesPointer p =
                PlacesSerialiser.serialise(new Places(one, tagged, List.of(), Optional.empty(), Map.of(), two));

        PlacesPointer swapped = PlacesSerialiser.run(PlacesSerialiser.places(
                Serialising.copy(p.late()),
                Serialising.copy(p.tagged()),
                Serialising.copy(p.listed()),
                Serialising.of(Optional.empty()),
                Serialising.copy(p.mapped()),
                Serialising.copy(p.early())));

        assertThat(swapped.deserialise())
                .isEqualTo(new Places(two, tagged, List.of(), Optional.empty(), Map.of(), one));
    }

    @Test
    void aFlattenedRecordIsWrittenOutAsAValueOfItsOwn(@TempDir Path directory) throws IOException {
        Name name = new Name("first", "last");
        NamePointer flattened =
                CoupleSerialiser.serialise(new Couple(name, new Name("x", "y"))).left();
        ByteArrayOutputStream stream = new ByteArrayOutputStream();

        flattened.writeTo(stream);
        flattened.writeTo(directory.resolve("name"));

        assertThat(stream.toByteArray()).isEqualTo(NameSerialiser.toBytes(name));
        assertThat(directory.resolve("name")).hasBinaryContent(NameSerialiser.toBytes(name));
    }

    @Test
    void aCopyBetweenLayoutsIsConverted() {
        PlainPointer plain = PlainSerialiser.serialise(new Plain(List.of("a", ""), Map.of("k", 1)));

        HoleyPointer holey = HoleySerialiser.run(
                HoleySerialiser.holey(Serialising.copy(plain.items()), Serialising.copy(plain.counts())));

        assertThat(holey.deserialise()).isEqualTo(new Holey(List.of("a", ""), Map.of("k", 1)));
        assertThat(PlainSerialiser.run(
                        PlainSerialiser.plain(Serialising.copy(holey.items()), Serialising.copy(holey.counts()))))
                .isEqualTo(plain);
    }

    @Test
    void aNullIsNotCopiedIntoAPlainList() {
        HoleyPointer holey = HoleySerialiser.serialise(new Holey(Arrays.asList("a", null), null));

        assertThatThrownBy(() -> PlainSerialiser.run(
                        PlainSerialiser.plain(Serialising.copy(holey.items()), Serialising.of(Map.of()))))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("Plain.items[1]");
    }
}
