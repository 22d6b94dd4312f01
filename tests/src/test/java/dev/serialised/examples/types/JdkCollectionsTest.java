package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Adapter;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import java.net.URI;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Collections that are declared as another class than {@code List}, {@code Set} or {@code Map}, or with a wildcard. */
@SuppressWarnings({"NonApiType", "JdkObsolete"})
class JdkCollectionsTest {
    @Serialised(name = "Spot", editable = true)
    record Spot(int x, int y) {}

    @Serialised(name = "Declared", editable = true)
    record Declared(
            Collection<String> any,
            ArrayList<Spot> list,
            Deque<@Nullable String> deque,
            HashSet<Spot> set,
            HashMap<String, Spot> map,
            EnumSet<DayOfWeek> days,
            EnumMap<DayOfWeek, ArrayList<Integer>> hours) {}

    @Serialised(name = "Undeclared")
    record Plain(
            List<String> any,
            List<Spot> list,
            List<@Nullable String> deque,
            Set<Spot> set,
            Map<String, Spot> map,
            Set<DayOfWeek> days,
            Map<DayOfWeek, List<Integer>> hours) {}

    @Serialised(name = "Figure")
    sealed interface Figure {
        record Dot(int size) implements Figure {}

        record Group(
                List<? extends Figure> list,
                Set<? extends @Nullable String> names,
                Map<? extends String, ? extends Collection<? extends Figure>> named,
                Optional<? extends Figure> first)
                implements Figure {}
    }

    @Serialised(name = "Flags")
    record Bag<E extends Enum<E>, T>(EnumSet<E> flags, EnumMap<E, T> byFlag, Deque<? extends T> queue) {}

    static final class IsoDay implements Adapter<DayOfWeek, Integer> {
        @Override
        public Integer toStored(DayOfWeek day) {
            return day.getValue();
        }

        @Override
        public DayOfWeek fromStored(Integer number) {
            return DayOfWeek.of(number);
        }
    }

    static final class Joined implements Adapter<ArrayList<String>, String> {
        @Override
        public String toStored(ArrayList<String> words) {
            return String.join(",", words);
        }

        @Override
        public ArrayList<String> fromStored(String text) {
            return new ArrayList<>(Arrays.asList(text.split(",", -1)));
        }
    }

    @Serialised(
            name = "Rota",
            adapters = {IsoDay.class, Joined.class})
    record Rota(EnumSet<DayOfWeek> days, ArrayList<String> names) {}

    @Serialised(name = "Links")
    record Links(HashSet<URI> links) {}

    private static Declared full() {
        return new Declared(
                List.of("b", "a", "b"),
                new ArrayList<>(List.of(new Spot(1, 2))),
                new LinkedList<>(Arrays.asList("z", null)),
                new HashSet<>(Set.of(new Spot(3, 4), new Spot(-1, 0))),
                new HashMap<>(Map.of("k", new Spot(5, 6))),
                EnumSet.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY),
                new EnumMap<>(Map.of(DayOfWeek.FRIDAY, new ArrayList<>(List.of(9, 17)))));
    }

    private static Declared holding(Collection<String> any, Deque<@Nullable String> deque) {
        return new Declared(
                any,
                new ArrayList<>(),
                deque,
                new HashSet<>(),
                new HashMap<>(),
                EnumSet.noneOf(DayOfWeek.class),
                new EnumMap<>(DayOfWeek.class));
    }

    @Test
    void theyAreReadInPlaceAndComeBackAsDeclared() {
        DeclaredPointer stored = RoundTrip.check(DeclaredSerialiser.CODEC, full());

        assertThat(stored.deserialise()).isEqualTo(full());
        assertThat(stored.list().get(0).y()).isEqualTo(2);
        assertThat(stored.map().get("k").x()).isEqualTo(5);
        assertThat(stored.hours().get(DayOfWeek.FRIDAY).deserialise()).isInstanceOf(ArrayList.class);
        assertThat(stored.anyUtf8().get(1).toString()).isEqualTo("a");
    }

    @Test
    void emptyOnesKnowTheirEnum() {
        Declared back = RoundTrip.check(DeclaredSerialiser.CODEC, holding(List.of(), new LinkedList<>()))
                .deserialise();

        back.hours().put(DayOfWeek.MONDAY, new ArrayList<>());

        assertThat(EnumSet.complementOf(back.days())).hasSize(7);
        assertThat(back.hours()).containsOnlyKeys(DayOfWeek.MONDAY);
    }

    @Test
    void theyHaveTheBytesOfTheirInterfaces() {
        UndeclaredPointer plain = UndeclaredPointer.from(DeclaredSerialiser.toBytes(full(), Header.FINGERPRINT));

        assertThat(DeclaredPointer.from(UndeclaredSerialiser.toBytes(plain.deserialise()))
                        .deserialise())
                .isEqualTo(full());
    }

    @Test
    void aCollectionKeepsItsOrderButCannotBeASet() {
        Declared back = DeclaredSerialiser.serialise(
                        holding(new TreeMap<>(Map.of(1, "y", 2, "x")).values(), new ArrayDeque<>(List.of("b", "a"))))
                .deserialise();

        assertThat(back.any()).containsExactly("y", "x");
        assertThat(back.deque()).containsExactly("b", "a");
        assertThatThrownBy(() -> DeclaredSerialiser.serialise(holding(Set.of("a"), new LinkedList<>())))
                .hasMessageStartingWith("Declared.any is a Set, which would come back as a list");
    }

    @Test
    void aFactoryTakesValuesCopiesAndProcesses() {
        Declared value = full();
        DeclaredPointer stored = DeclaredSerialiser.serialise(value);

        assertThat(DeclaredSerialiser.run(DeclaredSerialiser.declared(
                        Serialising.of(value.any()),
                        Serialising.list(stored.list(), Serialising::copy),
                        Serialising.of(value.deque()),
                        Serialising.set(value.set(), Serialising::of),
                        Serialising.copy(stored.map()),
                        Serialising.of(value.days()),
                        Serialising.map(
                                value.hours().keySet(),
                                Serialising::of,
                                day -> Serialising.of(value.hours().get(day))))))
                .isEqualTo(stored);
    }

    @Test
    void anEditorReachesInside() {
        Declared edited = DeclaredEditor.edit(DeclaredSerialiser.serialise(full()), editor -> {
                    editor.list().get(0).setX(7);
                    editor.map().get("k").setY(8);
                })
                .deserialise();

        assertThat(edited.list()).containsExactly(new Spot(7, 2));
        assertThat(edited.map()).containsEntry("k", new Spot(5, 8));
    }

    @Test
    void aWildcardIsItsBound() {
        List<Figure.Dot> dots = List.of(new Figure.Dot(1), new Figure.Dot(2));
        Figure figure = new Figure.Group(
                dots, new HashSet<>(Arrays.asList("a", null)), Map.of("k", dots), Optional.of(new Figure.Dot(10)));
        FigureFold<Integer> sum = new FigureFold<>() {
            @Override
            public Integer dot(int size) {
                return size;
            }

            @Override
            public Integer group(
                    List<Integer> list,
                    Set<? extends @Nullable String> names,
                    Map<String, List<Integer>> named,
                    Optional<Integer> first) {
                return list.get(1) + named.get("k").get(0) + first.orElseThrow();
            }
        };

        FigurePointer stored = RoundTrip.check(FigureSerialiser.CODEC, figure);

        assertThat(stored.fold(sum)).isEqualTo(13);
        assertThat(FigureSerialiser.fold(figure, sum)).isEqualTo(13);
    }

    @Test
    void theyHoldTypeParameters() {
        Bag<DayOfWeek, String> bag = new Bag<>(
                EnumSet.noneOf(DayOfWeek.class),
                new EnumMap<>(Map.of(DayOfWeek.MONDAY, "m")),
                new LinkedList<>(List.of("q")));

        Bag<DayOfWeek, String> back = RoundTrip.check(
                        FlagsSerialiser.codec(Codecs.enumOf(DayOfWeek.values()), Codecs.STRING), bag)
                .deserialise();

        assertThat(back).isEqualTo(bag);
        assertThat(EnumSet.complementOf(back.flags())).hasSize(7);
    }

    @Test
    void adaptersStillWin() {
        RotaPointer rota = RoundTrip.check(
                RotaSerialiser.CODEC, new Rota(EnumSet.noneOf(DayOfWeek.class), new ArrayList<>(List.of("a", "b"))));

        assertThat(RotaSerialiser.CODEC.schema().toString()).contains("Set<int> days, String names");
        assertThat(EnumSet.complementOf(rota.deserialise().days())).hasSize(7);
    }

    @Test
    void keysThatAreEqualOnTheHeapAreNotLost() {
        LinksPointer links = LinksSerialiser.run(LinksSerialiser.links(
                Serialising.set(List.of("http://a", "http://A"), text -> Serialising.of(URI.create(text)))));

        assertThatThrownBy(links::deserialise)
                .hasMessageStartingWith("Links.links: The stored keys [0] and [1] differ");
    }
}
