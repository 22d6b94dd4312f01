package dev.serialised.examples.types;

import static dev.serialised.examples.types.JdkValuesTest.assertMalformed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Sets and maps that keep their order. */
@SuppressWarnings("NonApiType")
class OrderedCollectionsTest {
    @Serialised(name = "Dish", editable = true)
    record Dish(String name, int price) {}

    @Serialised(name = "Menu", editable = true)
    record Menu(
            LinkedHashSet<Integer> tables,
            SequencedSet<Dish> specials,
            LinkedHashMap<String, Dish> dishes,
            SequencedMap<Dish, @Nullable String> notes) {}

    @Serialised(name = "Listed")
    record Item<K, V>(K key, V value) {}

    @Serialised(name = "RawMenu")
    record RawMenu(
            List<Integer> tables,
            List<Dish> specials,
            List<Item<String, Dish>> dishes,
            List<Item<Dish, @Nullable String>> notes) {}

    @Serialised(name = "InOrder")
    record Ordered<K, V>(LinkedHashMap<K, V> map, LinkedHashSet<K> set) {}

    @Serialised(name = "Routes")
    record Routes(Set<LinkedHashSet<String>> routes, Ordered<Long, LinkedHashMap<String, String>> nested) {}

    @Serialised(name = "OtherLayout", compact = true)
    record OtherLayout(LinkedHashMap<String, Dish> dishes) {}

    private static final Dish SOUP = new Dish("soup", 4);
    private static final Dish PIE = new Dish("pie", 9);

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> LinkedHashSet<E> setOf(E... elements) {
        return new LinkedHashSet<>(Arrays.asList(elements));
    }

    static <K, V> LinkedHashMap<K, V> mapOf(K first, V itsValue, K second, V otherValue) {
        LinkedHashMap<K, V> map = new LinkedHashMap<>();
        map.put(first, itsValue);
        map.put(second, otherValue);
        return map;
    }

    static Menu menu() {
        return new Menu(
                setOf(7, 1, 4), setOf(SOUP, PIE), mapOf("starter", SOUP, "main", PIE), mapOf(SOUP, null, PIE, "hot"));
    }

    @Test
    void theOrderIsKeptInPlaceAndOnTheHeap() {
        MenuPointer stored = RoundTrip.check(MenuSerialiser.CODEC, menu());

        assertThat(stored).hasToString(menu().toString());
        assertThat(stored.deserialise()).isEqualTo(menu()).hasToString(menu().toString());
        assertThat(stored.tables()).containsExactly(7, 1, 4);
        assertThat(stored.dishes().keySet()).containsExactly("starter", "main");
        assertThat(stored.notes().values()).containsExactly(null, "hot");
    }

    @Test
    void lookUpsTakeValuesAndPointers() {
        MenuPointer stored = MenuSerialiser.serialise(menu());

        assertThat(stored.dishes().get("main").price()).isEqualTo(9);
        assertThat(stored.dishes().get("dessert")).isNull();
        assertThat(stored.dishesUtf8().get((Object) "main").price()).isEqualTo(9);
        assertThat(stored.notes().get(stored.dishes().get("main"))).isEqualTo("hot");
        assertThat(stored.specials().contains((Object) PIE)).isTrue();
        assertThat(stored.specials().contains((Object) "pie")).isFalse();
        assertThat(stored.tables()).isEqualTo(Set.of(1, 4, 7));
    }

    @Test
    void aViewThatIsAskedOftenStillAnswersAsTheMapDoes() {
        Random random = new Random(1);
        LinkedHashMap<String, Integer> map = new LinkedHashMap<>();
        random.ints(700, 0, 1000).forEach(number -> map.put("k" + number, number));

        Map<String, Integer> view = InOrderSerialiser.serialise(
                        new Ordered<>(map, setOf("")), Codecs.STRING, Codecs.INT)
                .map();

        for (int i = 0; i < 1000; i++) {
            assertThat(view.get("k" + i)).isEqualTo(map.get("k" + i));
        }
        assertThat(view.entrySet()).containsExactlyElementsOf(map.entrySet());
    }

    @Test
    void aRepeatedKeyIsMalformed() {
        List<Item<String, Dish>> dishes = List.of(new Item<>("a", SOUP), new Item<>("b", SOUP), new Item<>("a", PIE));
        List<Item<Dish, @Nullable String>> notes = List.of(new Item<>(PIE, "x"), new Item<>(PIE, null));

        assertMalformed(opened(new RawMenu(List.of(1, 2, 3, 1), List.of(), List.of(), List.of())), "Menu.tables");
        assertMalformed(opened(new RawMenu(List.of(), List.of(PIE, PIE), List.of(), List.of())), "Menu.specials");
        assertMalformed(opened(new RawMenu(List.of(), List.of(), dishes, List.of())), "Menu.dishes");
        assertMalformed(opened(new RawMenu(List.of(), List.of(), List.of(), notes)), "Menu.notes");
    }

    @Test
    void exactlyTheListsWithARepeatAreMalformed() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            List<Integer> tables = random.ints(round % 20, 0, 100).boxed().toList();
            MenuPointer stored = opened(new RawMenu(tables, List.of(), List.of(), List.of()));

            if (Set.copyOf(tables).size() == tables.size()) {
                stored.validate();
            } else {
                assertMalformed(stored, "Menu.tables");
            }
        }
    }

    private static MenuPointer opened(RawMenu raw) {
        return MenuPointer.from(RawMenuSerialiser.toBytes(raw));
    }

    @Test
    void aFactoryKeepsTheOrderOfItsSources() {
        MenuPointer stored = MenuSerialiser.serialise(menu());

        assertThat(MenuSerialiser.run(MenuSerialiser.menu(
                        Serialising.set(List.of(7, 1, 4), Serialising::of),
                        Serialising.set(stored.specials(), Serialising::copy),
                        Serialising.map(
                                List.of("starter", "main"),
                                Serialising::of,
                                name -> Serialising.copy(stored.dishes().get(name))),
                        Serialising.copy(stored.notes()))))
                .isEqualTo(stored);
    }

    @Test
    @SuppressWarnings("UndefinedEquals") // Arrays differ on the heap, and not when stored.
    void aRepeatedKeyIsNotWritten() {
        Ordered<int[], String> twins =
                new Ordered<>(new LinkedHashMap<>(), setOf(new int[] {1}, new int[] {2}, new int[] {1}));

        assertThatThrownBy(() -> InOrderSerialiser.serialise(twins, Codecs.INT_ARRAY, Codecs.STRING))
                .hasMessageContaining(".set has two keys that are both stored as [1]");
        assertThatThrownBy(() -> OtherLayoutSerialiser.run(OtherLayoutSerialiser.otherLayout(
                        Serialising.map(List.of("a", "b", "a"), Serialising::of, name -> Serialising.of(PIE)))))
                .hasMessageStartingWith("OtherLayout.dishes has two keys that are both stored as a");
    }

    @Test
    void aFaultInsideHasItsPath() {
        Menu menu = menu();
        menu.specials().add(new Dish(null, 0));
        Menu other = menu();
        other.dishes().put("side", null);

        assertThatThrownBy(() -> MenuSerialiser.serialise(menu))
                .hasMessageStartingWith("Menu.specials[2].name is null");
        assertThatThrownBy(() -> MenuSerialiser.serialise(other)).hasMessageContaining("Menu.dishes[side]");
    }

    @Test
    void aCopyKeepsTheOrderInTheOtherLayout() {
        OtherLayoutPointer copy = OtherLayoutSerialiser.run(OtherLayoutSerialiser.otherLayout(
                Serialising.copy(MenuSerialiser.serialise(menu()).dishes())));

        assertThat(copy.deserialise().dishes()).containsExactlyEntriesOf(menu().dishes());
    }

    @Test
    void anEditorReachesTheValues() {
        MenuPointer edited = MenuEditor.edit(
                MenuSerialiser.serialise(menu()),
                menu -> menu.dishes().get("main").setPrice(10));

        assertThat(edited.deserialise().dishes().values()).containsExactly(SOUP, new Dish("pie", 10));
    }

    @Test
    void theyAreKeysAndTypeArguments() {
        Routes routes = new Routes(
                Set.of(setOf("b", "a"), setOf("c")),
                new Ordered<>(mapOf(2L, mapOf("y", "1", "x", "2"), 1L, new LinkedHashMap<>()), setOf(9L, 8L)));

        RoutesPointer stored = RoundTrip.check(RoutesSerialiser.CODEC, routes);

        assertThat(stored.routes().contains((Object) setOf("b", "a"))).isTrue();
        assertThat(stored.nested()).hasToString("Ordered[map={2={y=1, x=2}, 1={}}, set=[9, 8]]");
    }

    @Test
    void migrationKeepsTheOrder() {
        byte[] old = InOrderSerialiser.toBytes(new Ordered<>(mapOf(2, 3, 1, 4), setOf(9, 8)), Codecs.INT, Codecs.INT);

        assertThat(InOrderSerialiser.migrate(old, Codecs.LONG, Codecs.LONG).deserialise())
                .isEqualTo(new Ordered<>(mapOf(2L, 3L, 1L, 4L), setOf(9L, 8L)))
                .hasToString("Ordered[map={2=3, 1=4}, set=[9, 8]]");
    }
}
