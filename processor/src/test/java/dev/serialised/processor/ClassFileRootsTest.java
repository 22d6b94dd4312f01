package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Annotated types that the compiler is given by name, as in {@code javac -proc:only p.Order}. */
class ClassFileRootsTest {
    /** Each package is named after the state of its generated classes. */
    private static final List<String> PACKAGES = List.of("present", "stale", "deleted");

    @TempDir
    static Path directory;

    private static Program earlier;
    private static Program changed;

    @BeforeAll
    static void build() throws Exception {
        Project project = new Project(directory);
        PACKAGES.forEach(each -> types(project, each));
        earlier = project.compile(Compiler.JAVAC);
        earlier.deleteGenerated("deleted");
        changed = new Project(directory)
                .options("-proc:none")
                .library(earlier)
                .source("stale.Order", "@Serialised record Order(@Nullable Pay pay, String note) {}")
                .compile(Compiler.JAVAC);
    }

    private static Project types(Project project, String in) {
        return project.source(in + ".Order", "@Serialised record Order(Pay pay, @Nullable String note) {}")
                .source(in + ".Pay", """
                        @Serialised sealed interface Pay {
                            record Cash(Shop.Money money) implements Pay {}
                            record Card(List<@Nullable String> lines) implements Pay {}
                        }""")
                .source(in + ".Shop", "class Shop { @Serialised record Money(@Nullable Long cents) {} }");
    }

    static Stream<Arguments> setUps() {
        return Stream.of(
                arguments(Compiler.JAVAC, SerialisedProcessor.class),
                arguments(Compiler.JAVAC, Wrapped.Opaquely.class),
                arguments(Compiler.JAVAC_17, SerialisedProcessor.class),
                arguments(Compiler.JAVAC_17, Wrapped.InDelegate.class),
                arguments(Compiler.JAVAC_17, Wrapped.Opaquely.class),
                arguments(Compiler.ECJ, SerialisedProcessor.class));
    }

    @ParameterizedTest
    @MethodSource("setUps")
    void eachIsRefusedAndGetsNoOtherAdvice(Compiler compiler, Class<?> processor) throws Exception {
        List<String> names = PACKAGES.stream()
                .flatMap(in -> Stream.of(in + ".Order", in + ".Pay", in + ".Shop"))
                .toList();
        Project project = new Project(directory)
                .processors(processor)
                .library(changed)
                .library(earlier)
                .options("-proc:only")
                .source("other.Edited", "class Edited {}");
        if (compiler == Compiler.ECJ) {
            project.options("-classNames", String.join(",", names));
        } else {
            project.options(names.toArray(String[]::new));
        }

        assertThat(project.failure(compiler).lines().filter(line -> line.contains("tags")))
                .map(line -> line.substring(line.indexOf("The compiler")))
                .containsExactlyInAnyOrderElementsOf(names.stream()
                        .map(name -> "The compiler shows " + name.replace("Shop", "Shop.Money")
                                + " only as a class file, which may have lost a @Nullable or the order of its tags."
                                + " Compile it from source, as a clean build does.")
                        .toList());
    }

    static Stream<Arguments> setUpsThatShowTheSource() {
        return setUps().filter(each -> each.get()[0] != Compiler.JAVAC_17 || each.get()[1] != Wrapped.Opaquely.class);
    }

    @ParameterizedTest
    @MethodSource("setUpsThatShowTheSource")
    void sourceIsNotMistakenForItsEarlierClassFile(Compiler compiler, Class<?> processor) throws Exception {
        Program again = types(new Project(directory), "deleted")
                .processors(processor)
                .library(earlier)
                .compile(compiler);

        assertThat(again.codec("deleted.Order").schema())
                .isEqualTo(earlier.codec("present.Order").schema());
    }
}
