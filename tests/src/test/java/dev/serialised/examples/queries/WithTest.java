package dev.serialised.examples.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.ListPointer;
import dev.serialised.MapPointer;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.queries.Library.Book;
import dev.serialised.examples.queries.Library.Crate;
import dev.serialised.examples.queries.Library.Lent;
import dev.serialised.examples.queries.Library.Stamp;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WithTest {
    private static final LibraryPointer LIBRARY = LibrarySerialiser.serialise(Library.of(letter -> letter));
    private static final Book NEW = new Book("new", new Stamp((short) 7));

    @Serialised(name = "Tally")
    record Tally(
            List<Integer> counts,
            List<@Nullable String> notes,
            Map<String, Integer> stock,
            @Nullable Stamp stamp) {}

    private static final TallyPointer TALLY = TallySerialiser.serialise(
            new Tally(List.of(1, 2, 3), List.of("a"), Map.of("b", 1, "d", 2), new Stamp((short) 1)));

    @Test
    void callsChainAndLeaveTheEarlierProcessAlone() {
        LibraryPointer.With named = LIBRARY.withNote("first").withName("city");

        Library more = LibrarySerialiser.run(named.withNote(null).withLent(new Lent(NEW)))
                .deserialise();

        assertThat(Arrays.asList(more.name(), more.note(), more.lent())).containsExactly("city", null, new Lent(NEW));
        assertThat(more.sequels()).isEqualTo(LIBRARY.sequels().deserialise());
        assertThat(LibrarySerialiser.run(named).note()).isEqualTo("first");
        assertThat(TallySerialiser.run(TALLY.withStamp(null)).stamp()).isNull();
    }

    @Test
    void itWorksThroughAGenericType() {
        Serialising<Library> process = LIBRARY.withCrate(
                LIBRARY.crate().withContent(Serialising.of(NEW)).withLabel("chest"));

        assertThat(LibrarySerialiser.run(process).crate().deserialise()).isEqualTo(new Crate<>("chest", NEW));
    }

    @Test
    void aListChangesOneElement() {
        ListPointer<Integer, Integer> counts = TALLY.counts();

        assertThat(List.of(
                        counts.with(1, Serialising.of(9)), counts.withAppended(Serialising.of(9)), counts.without(0)))
                .map(process -> run(TALLY.withCounts(process)).counts())
                .containsExactly(List.of(1, 9, 3), List.of(1, 2, 3, 9), List.of(2, 3));
        assertThat(run(TALLY.withNotes(TALLY.notesUtf8().withAppended(Serialising.of(null))))
                        .notes())
                .containsExactly("a", null);
        assertThat(run(TALLY.withNotes(TALLY.notes().without(0))).notes()).isEmpty();
        assertThatThrownBy(() -> counts.without(3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aMapPutsAndRemovesByKey() {
        MapPointer<String, Integer, String, Integer> stock = TALLY.stock();

        assertThat(List.of(
                        stock.with("c", Serialising.of(5)),
                        stock.with("d", Serialising.of(5)),
                        stock.without("b"),
                        stock.without("absent")))
                .map(process -> run(TALLY.withStock(process)).stock())
                .containsExactly(
                        Map.of("b", 1, "c", 5, "d", 2), Map.of("b", 1, "d", 5), Map.of("d", 2), Map.of("b", 1, "d", 2));
        assertThatThrownBy(() -> stock.with(null, Serialising.of(1)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("The key for Map<String, int> is null");
    }

    @Test
    void aSetTakesAPointerToRemove() {
        BookPointer first = LIBRARY.catalogue().iterator().next();

        assertThat(LibrarySerialiser.run(
                                LIBRARY.withCatalogue(LIBRARY.catalogue().without(first)))
                        .catalogue())
                .map(BookPointer::title)
                .containsExactly("e");
    }

    private static Tally run(Serialising<Tally> process) {
        return TallySerialiser.run(process).deserialise();
    }
}
