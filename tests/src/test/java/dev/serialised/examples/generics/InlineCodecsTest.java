package dev.serialised.examples.generics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Serialised;
import java.lang.ref.Reference;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A codec that is made again for each use does not derive its schema again. */
class InlineCodecsTest {
    @Serialised(name = "InlineItem")
    record Item(String name, List<Item> parts) {}

    @Serialised(name = "InlineBox")
    record Box<A>(A content) {}

    static final class YearAdapter implements Adapter<Year, Integer> {
        @Override
        public Integer toStored(Year year) {
            return year.getValue();
        }

        @Override
        public Year fromStored(Integer stored) {
            return Year.of(stored);
        }
    }

    private static final Codec<Item, ?> ITEM = InlineItemSerialiser.CODEC;

    static List<Named<Supplier<Codec<?, ?>>>> codecs() {
        return List.of(
                named("list", () -> Codecs.list(ITEM)),
                named("array", () -> Codecs.array(ITEM, Item[]::new)),
                named("set", () -> Codecs.set(ITEM)),
                named("map", () -> Codecs.map(Codecs.STRING, ITEM)),
                named("optional", () -> Codecs.optional(ITEM)),
                named("nullable", () -> Codecs.nullable(ITEM)),
                named("enum", () -> Codecs.enumOf(Month.values())),
                named("adapted", InlineCodecsTest::year),
                named("adapted in a map", () -> Codecs.map(year(), year())),
                named("generic", () -> InlineBoxSerialiser.codec(Codecs.list(ITEM))),
                named("generic of adapted", () -> InlineBoxSerialiser.codec(year())),
                named(
                        "nested",
                        () -> Codecs.map(
                                Codecs.enumOf(Month.values()), Codecs.list(Codecs.optional(Codecs.INT_ARRAY)))));
    }

    private static Codec<Year, Year> year() {
        return Codecs.adapted(new YearAdapter(), Codecs.INT);
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void equalCodecsShareOneSchema(Supplier<Codec<?, ?>> inline) {
        Codec<?, ?> first = inline.get();

        try {
            assertThat(first.schema()).isSameAs(inline.get().schema());
        } finally {
            Reference.reachabilityFence(first);
        }
    }

    @Test
    void codecsThatDifferShareNone() {
        List<Codec<?, ?>> codecs = List.of(
                Codecs.list(ITEM),
                Codecs.set(ITEM),
                Codecs.optional(ITEM),
                Codecs.list(Codecs.nullable(ITEM)),
                Codecs.map(Codecs.STRING, ITEM),
                Codecs.map(ITEM, Codecs.STRING),
                Codecs.list(Codecs.enumOf(Month.values())),
                Codecs.list(Codecs.enumOf(DayOfWeek.values())),
                Codecs.list(Codecs.enumOf(new Month[] {Month.JANUARY})),
                InlineBoxSerialiser.codec(Codecs.INT),
                InlineBoxSerialiser.codec(Codecs.LONG));

        assertThat(codecs.stream().map(Codec::schema)).doesNotHaveDuplicates();
    }
}
