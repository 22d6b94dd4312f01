package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guava's suites for the contracts of {@code java.util}, on views and on deserialised collections. */
class CollectionContractsTest {
    private static final Codec<String, String> HOLEY = Codecs.nullable(Codecs.STRING);
    private static final Comparator<String> STORED_ORDER = Comparator.nullsFirst(Comparator.naturalOrder());

    @TestFactory
    Stream<DynamicTest> contracts() {
        return Stream.of(
                        lists("list view", Codecs.list(HOLEY)::serialise),
                        lists(
                                "array view",
                                list -> Codecs.array(HOLEY, String[]::new).serialise(list.toArray(String[]::new))),
                        lists(
                                "deserialised list",
                                list -> Codecs.list(HOLEY).serialise(list).deserialise()),
                        sets("set view", list -> Codecs.set(HOLEY).serialise(new HashSet<>(list))),
                        sets(
                                "deserialised set",
                                list -> Codecs.set(HOLEY)
                                        .serialise(new HashSet<>(list))
                                        .deserialise()),
                        maps("map view", Codecs.map(HOLEY, HOLEY)::serialise),
                        maps(
                                "deserialised map",
                                map -> Codecs.map(HOLEY, HOLEY).serialise(map).deserialise()))
                .map(suite -> DynamicTest.dynamicTest(suite.getName(), () -> assertPasses(suite)));
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -1, 2, 1 << 30, Integer.MAX_VALUE})
    void aListOfFixedElementsReadsNoNeighbour(int index) {
        List<? extends List<Integer>> lists =
                Codecs.list(Codecs.list(Codecs.INT)).serialise(List.of(List.of(1), List.of(2, 3), List.of(4)));

        assertThat(lists.get(1).get(1)).isEqualTo(3);
        assertThatThrownBy(() -> lists.get(1).get(index))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessage("Index %d out of bounds for length 2", index);
    }

    /** Reporting each of the thousands of cases by itself would take longer than running them. */
    private static void assertPasses(TestSuite suite) {
        TestResult result = new TestResult();
        suite.run(result);

        assertThat(result.runCount()).isPositive();
        assertThat(Collections.list(result.errors())).isEmpty();
        assertThat(Collections.list(result.failures())).isEmpty();
    }

    private static TestSuite lists(String name, UnaryOperator<List<String>> store) {
        return ListTestSuiteBuilder.using(new TestStringListGenerator() {
                    @Override
                    protected List<String> create(String[] elements) {
                        return store.apply(Arrays.asList(elements));
                    }
                })
                .named(name)
                .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
                .createTestSuite();
    }

    private static TestSuite sets(String name, Function<List<String>, Set<String>> store) {
        return SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        return store.apply(Arrays.asList(elements));
                    }

                    @Override
                    public List<String> order(List<String> elements) {
                        return elements.stream().sorted(STORED_ORDER).collect(Collectors.toCollection(ArrayList::new));
                    }
                })
                .named(name)
                .withFeatures(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER, CollectionFeature.ALLOWS_NULL_VALUES)
                .createTestSuite();
    }

    private static TestSuite maps(String name, UnaryOperator<Map<String, String>> store) {
        return MapTestSuiteBuilder.using(new TestStringMapGenerator() {
                    @Override
                    protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                        Map<String, String> map = new HashMap<>();
                        Arrays.stream(entries).forEach(each -> map.put(each.getKey(), each.getValue()));
                        return store.apply(map);
                    }

                    @Override
                    public List<Map.Entry<String, String>> order(List<Map.Entry<String, String>> entries) {
                        return entries.stream()
                                .sorted(Map.Entry.comparingByKey(STORED_ORDER))
                                .collect(Collectors.toCollection(ArrayList::new));
                    }
                })
                .named(name)
                .withFeatures(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER, MapFeature.ALLOWS_ANY_NULL_QUERIES)
                .withFeatures(MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_NULL_VALUES)
                .createTestSuite();
    }
}
