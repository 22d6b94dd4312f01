package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JDK's collections and value types, with every compiler and across jars. */
class JdkTypesTest {
    private static final String STOCK = """
            @Serialised(editable = true) public record Stock(
                    LinkedHashMap<String, List<? extends @Nullable Currency>> prices,
                    EnumSet<java.time.DayOfWeek> days,
                    NavigableMap<? extends UUID, ? extends Stock> branches,
                    @Nullable Collection<? extends int[]> bins,
                    Optional<? extends Deque<OptionalInt>> queue,
                    HashSet<String> @Nullable [] tags) {
                public static Stock sample() {
                    LinkedHashMap<String, List<? extends @Nullable Currency>> prices = new LinkedHashMap<>();
                    prices.put("z", Arrays.asList(Currency.getInstance("EUR"), null));
                    prices.put("a", List.of());
                    return new Stock(
                            prices, EnumSet.noneOf(java.time.DayOfWeek.class), new TreeMap<>(), null, Optional.empty(), null);
                }
            }""";

    private static final String SHELF = """
            @Serialised(compact = true, editable = true) public record Shelf<T extends Comparable<T>>(
                    LinkedHashMap<String, ? extends T> items, SortedSet<T> sorted, ArrayList<Shelf<T>> below) {}""";

    private static final String DEPOT = """
            @Serialised public record Depot(lib.Stock stock, lib.Shelf<java.time.Year> shelf, LinkedHashSet<lib.Stock> more) {
                static List<Depot> values() {
                    java.time.Year year = java.time.Year.of(2024);
                    return List.of(new Depot(
                            lib.Stock.sample(),
                            new lib.Shelf<>(
                                    new LinkedHashMap<>(Map.of("k", year)), new TreeSet<>(Set.of(year)), new ArrayList<>()),
                            new LinkedHashSet<>(Set.of(lib.Stock.sample()))));
                }
            }""";

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource
    void theyWorkAcrossJarsWithoutAWarning(Compiler compiler) throws Exception {
        String[] options =
                compiler == Compiler.ECJ ? new String[0] : new String[] {"-Xlint:all,-processing", "-Werror"};
        Program library = new Project(directory)
                .options(options)
                .source("lib.Stock", STOCK)
                .source("lib.Shelf", SHELF)
                .compile(compiler);

        Program application = new Project(directory)
                .options(options)
                .library(library)
                .source("app.Depot", DEPOT)
                .compile(compiler);

        assertThat(application.roundTrip("app.Depot", "app.Depot", "values")).hasSize(1);
    }

    @Test
    void anIntThatBecomesAYearInAnotherJarIsChecked() throws Exception {
        Program before = new Project(directory)
                .source("lib.Car", "@Serialised public record Car(int built) {}")
                .compile(Compiler.JAVAC);
        Program after = new Project(directory)
                .source("lib.Car", "@Serialised public record Car(java.time.Year built) {}")
                .compile(Compiler.JAVAC);
        Program application =
                new Project(directory).library(before).source("app.Fleet", """
                        @Serialised record Fleet(lib.Car car) {
                            static List<Fleet> values() { return List.of(new Fleet(new lib.Car(Integer.MAX_VALUE))); }
                        }""").compile(Compiler.JAVAC);
        byte[] stored =
                application.codec("app.Fleet").toBytes(((List<?>) application.call("app.Fleet", "values")).get(0));

        assertThatThrownBy(application.linkedTo(after).codec("app.Fleet").from(stored)::validate)
                .hasMessageContaining("Fleet.car.built");
    }
}
