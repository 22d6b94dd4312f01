package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Pointer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated loops hold their elements' widths as constants, so they must notice a change in another jar. */
class ChangedElementsTest {
    /** Versions of a library's record. The application is compiled against the first. */
    enum Version {
        ORIGINAL("int x, int y", "n, n"),
        RENAMED("int column, float row", "n, n"),
        WIDER("int x, long y", "n, n"),
        NARROWER("int x", "n"),
        VARIABLE("int x, String y", "n, \"y\""),
        NOT_ANY_BITS("int x, short y, byte z, boolean valid", "n, (short) n, (byte) n, true");

        final String source;

        Version(String components, String arguments) {
            source = "@Serialised public record Point(%s) { public static Point of(int n) { return new Point(%s); } }"
                    .formatted(components, arguments);
        }
    }

    enum Holder {
        LIST("List<Point>", "List.of(a, b)"),
        ARRAY("Point[]", "new Point[] {a, b}"),
        SET("Set<Point>", "Set.of(a, b)"),
        KEYS("Map<Point, String>", "Map.of(a, \"a\", b, \"b\")"),
        VALUES("Map<String, Point>", "Map.of(\"a\", a, \"b\", b)"),
        OPTIONALS("List<Optional<Point>>", "List.of(Optional.of(a), Optional.empty())"),
        NULLABLE("@Nullable List<Point>", "List.of(a, b)"),
        NESTED("Map<String, Optional<List<Point>>>", "Map.of(\"a\", Optional.of(List.of(a, b)))"),
        BOXES("List<Box<Point>>", "List.of(new Box<>(a), new Box<>(b))");

        final String source;

        Holder(String type, String value) {
            source = """
                    import lib.*;
                    @Serialised record %1$s(%2$s held, int last) {
                        static Object value() { Point a = Point.of(1), b = Point.of(2); return new %1$s(%3$s, 3); }
                    }""".formatted(name(), type, value);
        }

        String className() {
            return "app." + name();
        }
    }

    private static final Map<Version, Program> LIBRARIES = new EnumMap<>(Version.class);

    @TempDir
    static Path directory;

    private static Program application;

    @BeforeAll
    static void compile() throws Exception {
        for (Version version : Version.values()) {
            LIBRARIES.put(
                    version,
                    new Project(directory).source("lib.Point", version.source).compile(Compiler.JAVAC));
        }
        Project project = new Project(directory)
                .library(LIBRARIES.get(Version.ORIGINAL))
                .source("app.Box", "@Serialised record Box<A>(A content) {}");
        for (Holder holder : Holder.values()) {
            project.source(holder.className(), holder.source);
        }
        application = project.compile(Compiler.JAVAC);
    }

    static Stream<Arguments> changes() {
        return Stream.of(Version.WIDER, Version.NARROWER, Version.VARIABLE, Version.NOT_ANY_BITS)
                .flatMap(version -> Stream.of(Holder.values()).map(holder -> Arguments.of(holder, version)));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void staleCodeAsksToBeRecompiled(Holder holder, Version version) throws Exception {
        byte[] stored = application.codec(holder.className()).toBytes(application.call(holder.className(), "value"));
        Program stale = application.linkedTo(LIBRARIES.get(version));
        Codec<Object, Pointer<Object>> codec = stale.codec(holder.className());
        Object value = stale.call(holder.className(), "value");
        String advice = "Recompile " + holder + ".";

        assertThatThrownBy(() -> codec.toBytes(value)).hasMessageEndingWith(advice);
        assertThatThrownBy(() -> codec.serialise(value)).hasMessageEndingWith(advice);
        assertThatThrownBy(() -> codec.from(stored)).hasMessageEndingWith(advice);
        assertThatThrownBy(() -> codec.migrate(stored)).hasMessageEndingWith(advice);
    }

    @ParameterizedTest
    @EnumSource
    void aChangeThatKeepsTheLayoutNeedsNoRecompiling(Holder holder) throws Exception {
        Program linked = application.linkedTo(LIBRARIES.get(Version.RENAMED));

        assertThat(linked.codec(holder.className()).serialise(linked.call(holder.className(), "value")))
                .satisfies(Pointer::validate)
                .asString()
                .contains("Point[column=1, row=1.0]", "last=3");
    }
}
