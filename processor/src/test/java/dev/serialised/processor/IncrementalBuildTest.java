package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds that recompile some files, with the classes of an earlier build on the class path. */
class IncrementalBuildTest {
    /** Each package has a sealed interface {@code T}, with its constructors in other files. */
    private static final Map<String, String> SEALED = Map.of(
            "typeuse",
            "@Serialised sealed interface T permits Plain, Gaps {}",
            "shown",
            """
            @Serialised(adapters = AsText.class, dropped = "Rich.gone")
            sealed interface T permits Rich, Level, Inner, Lone {}""",
            "generic",
            "@Serialised sealed interface T<A extends @Nullable Comparable<A>> permits Two, One {}",
            "unordered",
            "@Serialised sealed interface T permits Inner {}",
            "discarded",
            "@Serialised sealed interface T permits Outer.Declared, Used {}");

    private static final Map<Compiler, Program> WHOLE = new EnumMap<>(Compiler.class);

    @TempDir
    static Path directory;

    /** A full build, less the classes that a tool deletes when each {@code T} changes. */
    private static Program whole(Compiler compiler) throws Exception {
        if (!WHOLE.containsKey(compiler)) {
            Project project = constructors();
            SEALED.forEach((in, source) -> project.source(in + ".T", source));
            Program whole = project.compile(compiler);
            for (String in : SEALED.keySet()) {
                whole.deleteGenerated(in);
                Files.delete(whole.classes().resolve(in).resolve("T.class"));
            }
            WHOLE.put(compiler, whole);
        }
        return WHOLE.get(compiler);
    }

    private static Project constructors() {
        return new Project(directory)
                .source("typeuse.Plain", "record Plain(int n) implements T {}")
                .source("typeuse.Gaps", """
                        record Gaps(@Nullable Integer n, List<@Nullable String> notes, int @Nullable [] counts,
                                @Nullable String[][] cells, String[] @Nullable [] rows, String @Nullable [][] table,
                                Map<String, List<@Nullable Long>[]> deep, Thread.@Nullable State state) implements T {}""")
                .file("shown/Nullable.java", "package shown; @interface Nullable {}")
                .source("shown.Rich", """
                        record Rich(@shown.Nullable String z, @Formerly({"b", "a"}) @Default("7") int count,
                                StringBuilder text, Level level, List<T> more) implements T {}""")
                .source("shown.AsText", """
                        class AsText implements Adapter<StringBuilder, String> {
                            public String toStored(StringBuilder value) { return value.toString(); }
                            public StringBuilder fromStored(String stored) { return new StringBuilder(stored); }
                        }""")
                .source("shown.Level", "enum Level implements T { LOW, @Formerly(\"TOP\") HIGH, MIDDLE {}, ABSENT }")
                .source("shown.Inner", "public sealed interface Inner extends T permits Z, B, M {}")
                .source("shown.B", "@Formerly(\"Bee\") public record B() implements Inner {}")
                .source("shown.M", "public record M() implements Inner {}")
                .source("shown.Z", "public record Z() implements Inner {}")
                .source("shown.Lone", "sealed interface Lone extends T { record Only() implements Lone {} }")
                .source("generic.One", "record One<B extends @Nullable Comparable<B>>(B b) implements T<B> {}")
                .source("generic.Two", """
                        record Two<A extends @Nullable Comparable<A>>(@Nullable A a, List<@Nullable T<A>> rest)
                                implements T<A> {}""")
                .source("unordered.First", "class First { Inner.M mentioned; }")
                .source("unordered.Inner", """
                        sealed interface Inner extends T {
                            record Z() implements Inner {} record B() implements Inner {} record M() implements Inner {}
                        }""")
                .file("discarded/Nullable.java", """
                        package discarded; import java.lang.annotation.*;
                        @Retention(RetentionPolicy.SOURCE) @interface Nullable {}""")
                .file("discarded/Types.java", """
                        package discarded; import java.lang.annotation.*;
                        class Types {
                            @Retention(RetentionPolicy.SOURCE) @Target(ElementType.TYPE_USE) @interface Nullable {}
                        }""")
                .source(
                        "discarded.Outer",
                        "class Outer { record Declared(@discarded.Nullable String s) implements T {} }")
                .source("discarded.Used", "record Used(List<@Types.Nullable String> notes) implements T {}");
    }

    private static Project alone(Compiler earlier, List<String> packages) throws Exception {
        Project project = new Project(directory).library(whole(earlier));
        packages.forEach(in -> project.source(in + ".T", SEALED.get(in)));
        return project;
    }

    @ParameterizedTest
    @CsvSource({
        "JAVAC, JAVAC, shown typeuse generic",
        "JAVAC_17, JAVAC, shown typeuse generic",
        "JAVAC, ECJ, shown typeuse generic",
        "ECJ, JAVAC, shown typeuse generic",
        "ECJ, ECJ, shown typeuse generic",
        "JAVAC_17, JAVAC_17, shown"
    })
    void aSealedInterfaceRecompiledAloneKeepsItsCode(Compiler earlier, Compiler now, String packages) throws Exception {
        for (String in : packages.split(" ", -1)) {
            Program again = alone(earlier, List.of(in)).compile(now);

            assertThat(again.generatedSources(in))
                    .containsKey("TSerialiser.java")
                    .isEqualTo(whole(now).generatedSources(in));
        }
    }

    @Test
    void aCompilerThatHidesNullablesIsRefused() throws Exception {
        assertThat(alone(Compiler.JAVAC, List.of("typeuse")).failure(Compiler.JAVAC_17))
                .contains(
                        "T.java:1: error: Gaps comes from a class file, where this compiler hides @Nullable."
                                + " Compile it together with T, as a full rebuild does, or use JDK 22 or later.",
                        "1 error");
    }

    @ParameterizedTest
    @EnumSource
    void whatNoClassFileShowsIsRefused(Compiler compiler) throws Exception {
        String remedy = ". Compile it together with T, as a full rebuild does.";
        String discarded =
                " comes from a class file, which lacks its @Nullable, since that annotation has source retention";

        assertThat(alone(compiler, List.of("unordered", "discarded")).failure(compiler))
                .contains(
                        "Inner comes from a class file, which may have lost the order of its tags" + remedy,
                        "Declared" + discarded + remedy,
                        "Used" + discarded + remedy);
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC", "JAVAC_17"})
    void aFileThatTheCompilerFindsByItselfKeepsItsOrder(Compiler compiler) throws Exception {
        Path sources = whole(compiler).classes().resolveSibling("src");
        Program program = new Project(directory)
                .options("-sourcepath", sources.toString(), "-implicit:class")
                .source("unordered.First", "class First { Inner.M mentioned; }")
                .source("unordered.T", SEALED.get("unordered"))
                .compile(compiler);

        assertThat(program.constructors("unordered.T")).containsExactly("Z", "B", "M");
    }

    /** Gradle then deletes the earlier classes and compiles every file, as in a clean build. */
    @Test
    void gradleIsNotToldThatTheProcessorIsIncremental() {
        assertThat(Project.homeOf(SerialisedProcessor.class)
                        .resolve("META-INF/gradle/incremental.annotation.processors"))
                .doesNotExist();
    }

    @ParameterizedTest
    @EnumSource
    void aConstructorThatMakesItsHolderRecursiveLeavesNoStaleFold(Compiler compiler) throws Exception {
        Program before = shop("record Card(int number) implements Pay {}").compile(Compiler.JAVAC);

        assertThat(new Project(directory)
                        .library(before)
                        .source("p.Card", "record Card(int number, Optional<Order> refund) implements Pay {}")
                        .source("p.Order", "@Serialised record Order(Pay pay) {}")
                        .failure(compiler))
                .contains("p.Pay comes from a class file, so its generated classes would miss any change to Card."
                        + " Compile it together with Card, as a full rebuild does.");
    }

    @Test
    void generatedClassesOfAnEarlierBuildLeaveNoTraceInTheNext() throws Exception {
        Program before = shop("record Card(int number) implements Pay {}").compile(Compiler.JAVAC);
        Project after = shop("record Card(@Nullable Integer number, Optional<Order> refund) implements Pay {}");
        Map<String, String> clean = after.compile(Compiler.JAVAC).generatedSources();

        assertThat(after.library(before).compile(Compiler.JAVAC).generatedSources())
                .isEqualTo(clean)
                .doesNotContainEntry("OrderFold.java", before.generatedSources().get("OrderFold.java"));
    }

    @Test
    void aSerialiserThatIsOlderThanItsTypeIsRefused() throws Exception {
        Program before = shop("record Card() implements Pay {}").compile(Compiler.JAVAC);
        Program unprocessed = new Project(directory)
                .options("-proc:none")
                .source("p.Pay", """
                        @Serialised sealed interface Pay {}
                        record Card() implements Pay {} record Cash() implements Pay {}""")
                .compile(Compiler.JAVAC);

        assertThat(new Project(directory)
                        .library(unprocessed)
                        .library(before)
                        .source("p.Till", "@Serialised record Till(Pay last) {}")
                        .failure(Compiler.JAVAC))
                .contains(
                        "Till.java:1: error: PaySerialiser was generated for other constructors than p.Pay now has."
                                + " Compile that type again, with the Serialised processor.",
                        "1 error");
    }

    private static Project shop(String card) {
        return new Project(directory)
                .source("p.Order", "@Serialised record Order(Pay pay) {}")
                .source("p.Pay", "@Serialised sealed interface Pay permits Card {}")
                .source("p.Card", card);
    }
}
