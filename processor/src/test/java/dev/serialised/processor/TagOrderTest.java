package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tags follow the source, and never the order in which a compiler happens to meet the records. */
class TagOrderTest {
    /** In each, the tags are those of Z, B, M: neither the alphabet's order, nor that of first mention. */
    private record Shape(String name, String qualifier, String source) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("nested", "T.", """
                    @Serialised /* permits M */ sealed interface T {
                        String NOTE = "interface T permits {";
                        Class<?> SELF = T.class; M LAST = new M(); Object[] NONE = {};
                        record Z() implements T {} record B(int permits) implements T { B() { this(1); } }
                        record M() implements T {}
                    }"""),
            new Shape("toplevel", "", """
                    record Z() implements T {}
                    @Serialised sealed interface T {}
                    record B() implements T {} record M() implements T {}"""),
            new Shape("nestedpermits", "T.", """
                    @Serialised sealed interface T permits T.Z, T.B, T.M {
                        record B() implements T {} record M() implements T {} record Z() implements T {}
                    }"""),
            new Shape("toplevelpermits", "", """
                    @Serialised(dropped = {}) sealed interface T permits Z, B, M {}
                    record M() implements T {} record B() implements T {} record Z() implements T {}"""),
            new Shape("disguised", "T.", """
                    @Serialised sealed interface \\u0054 extends permits.record.Marker { // \\\\u000a }
                        record Z() implements T {} record B() implements permits.record.Marker, T {}
                        record \\u004d() implements T {}
                    }"""),
            new Shape("below", "T.", """
                    @Serialised sealed interface T {
                        sealed interface Inner extends T {}
                        record Z() implements Inner {} record B() implements Inner {} record M() implements T {}
                    }"""));

    @TempDir
    Path directory;

    static Stream<Arguments> setUps() {
        return Stream.of(
                arguments(Compiler.JAVAC, SerialisedProcessor.class),
                arguments(Compiler.JAVAC, Wrapped.Opaquely.class),
                arguments(Compiler.JAVAC_17, SerialisedProcessor.class),
                arguments(Compiler.JAVAC_17, Wrapped.InProxy.class),
                arguments(Compiler.JAVAC_17, Wrapped.InDelegate.class),
                arguments(Compiler.ECJ, SerialisedProcessor.class),
                arguments(Compiler.ECJ, Wrapped.InProxy.class));
    }

    @ParameterizedTest
    @MethodSource("setUps")
    void tagsAreTheSameInEveryFileOrder(Compiler compiler, Class<?> processor) throws Exception {
        Project project = new Project(directory).processors(processor);
        for (Shape shape : SHAPES) {
            project.source(shape.name + ".before.User", user(shape)).source(shape.name + ".before.T", shape.source);
            project.source(shape.name + ".after.T", shape.source).source(shape.name + ".after.User", user(shape));
        }
        project.source("permits.record.Marker", "public interface Marker {}")
                .source("apart.M", "record M() implements T {}")
                .source("apart.User", user(SHAPES.get(1)))
                .source("apart.T", "@Serialised sealed interface T permits Z, B, M {} record B() implements T {}")
                .source("apart.Z", "record Z() implements T {}");

        Program program = project.compile(compiler);

        for (Shape shape : SHAPES) {
            assertTags(program, shape.name + ".before");
            assertTags(program, shape.name + ".after");
        }
        assertTags(program, "apart");
    }

    @Test
    void anOrderInDoubtIsAnErrorAndNeverAGuess() throws Exception {
        Shape shape = SHAPES.get(0);
        String output = new Project(directory)
                .processors(Wrapped.Opaquely.class)
                .source("p.User", user(shape))
                .source("p.T", shape.source)
                .failure(Compiler.JAVAC_17);

        assertThat(output)
                .contains("T.java:1: error: This compiler does not show whether T has a permits clause")
                .contains("(they are now Z, B, M), or compile with JDK 18 or later.", "1 error");
    }

    @Test
    void aClauseThatCannotBeSeenIsToBeLeftAlone() throws Exception {
        String output = new Project(directory)
                .processors(Wrapped.Opaquely.class)
                .source("p.T", SHAPES.get(2).source)
                .failure(Compiler.JAVAC_17);

        assertThat(output).contains("If it has one, change nothing, and compile with javac 18 or later.", "1 error");
    }

    private static String user(Shape shape) {
        return """
                class User {
                    #M last;
                    #B middle;
                    static List<T> values() { return List.of(new #Z(), new #B(), new #M()); }
                }""".replace("#", shape.qualifier);
    }

    private static void assertTags(Program program, String in) throws Exception {
        assertThat(program.constructors(in + ".T")).as(in).containsExactly("Z", "B", "M");
        assertThat(program.tags(in + ".T", in + ".User", "values")).as(in).containsExactly(0, 1, 2);
    }
}
