package dev.serialised.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names of the user's that the generated loops, views and folds have too, or inherit. */
class GeneratorNamesTest {
    private static final List<String> TYPES = List.of(
            "Parts",
            "Entry",
            "SimpleEntry",
            "Elements",
            "ListOfString",
            "ListOfStringIterator",
            "Iterator",
            "Supplier",
            "Containers",
            "Layout",
            "Encoding",
            "Boxed",
            "CommonBoxed",
            "SizeSums",
            "Sums",
            "MapView",
            "Utf8");

    private static final List<String> VARIABLES = List.of(
            "at",
            "table",
            "sums",
            "elements",
            "element",
            "values",
            "root",
            "entry",
            "list",
            "map",
            "set",
            "from",
            "to",
            "count",
            "width",
            "form",
            "i",
            "known",
            "room",
            "keyEnd",
            "sumOf4",
            "var",
            "addUpSizes",
            "endAt",
            "readEnd",
            "areKept",
            "ends0");

    @TempDir
    Path directory;

    private static String each(List<String> names, String separator, UnaryOperator<String> text) {
        return names.stream().map(text).collect(joining(separator));
    }

    /** A recursive record that holds each type in a list and a map, and a method that uses all its code. */
    private static String holderOf(List<String> types, UnaryOperator<String> create) {
        return """
                @Serialised(editable = true) record Holder(List<String> words, java.time.Instant when, %s, List<Other> others) {
                    static List<Holder> values() {
                        return List.of(new Holder(List.of("a"), java.time.Instant.EPOCH, %s, List.of(new Other(Map.of()))));
                    }
                    static boolean readsInPlace() {
                        HolderPointer p = HolderSerialiser.serialise(values().get(0));
                        return p.wordsUtf8().get(0).contentEquals("a") && %s;
                    }
                }
                @Serialised record Other(Map<String, Holder> holders) {}""".formatted(
                        each(types, ", ", type -> "Map<%1$s, List<%1$s>> of%2$d".formatted(type, types.indexOf(type))),
                        each(types, ", ", type -> "Map.of(%1$s, List.of(%1$s))".formatted(create.apply(type))),
                        each(
                                types,
                                " && ",
                                type -> "p.of%d().get(%s).iterator().hasNext()"
                                        .formatted(types.indexOf(type), create.apply(type))));
    }

    private static void assertWorks(Program program, String holder) throws Exception {
        program.roundTrip(holder, holder, "values");
        assertThat(program.call(holder, "readsInPlace")).isEqualTo(true);
    }

    /** An enum reads as itself, so its name appears in all the places where a record's or its pointer's would. */
    @ParameterizedTest
    @ValueSource(strings = {"", "p."})
    void theTypesOfComponents(String prefix) throws Exception {
        List<String> records = List.of("Parts", "Elements");
        String declarations = each(
                TYPES,
                "\n",
                type -> (records.contains(type) ? "@Serialised record %s(int n) {}" : "enum %s { ONE }")
                        .formatted(type));
        String holder = holderOf(TYPES, type -> records.contains(type) ? "new " + type + "(1)" : type + ".ONE");

        assertWorks(
                new Project(directory)
                        .source(prefix + "Holder", holder + declarations)
                        .compile(Compiler.JAVAC),
                prefix + "Holder");
    }

    @Test
    void packagesOfTypesThatMustBeQualified() throws Exception {
        Project project = new Project(directory);
        List<String> packages =
                List.of("at", "table", "elements", "element", "root", "entry", "list", "map", "from", "count");
        packages.forEach(name -> project.source(name + ".Kind", "public enum Kind { ONE }"));
        List<String> types = packages.stream().map(name -> name + ".Kind").toList();

        assertWorks(
                project.source("app.Holder", holderOf(types, type -> type + ".ONE"))
                        .compile(Compiler.JAVAC),
                "app.Holder");
    }

    @Test
    void constructorsAndComponentsInTheUnnamedPackage() throws Exception {
        List<String> constructors = List.of("Parts", "Entry", "Elements", "ListOfString", "Iterator", "Boxed", "Sums");
        String components = each(VARIABLES, ", ", name -> "List<String> " + name);
        String arguments = each(VARIABLES, ", ", "List.of(\"%s\")"::formatted);
        String source = Stream.of(
                        "@Serialised(editable = true) sealed interface Node {",
                        each(
                                constructors,
                                "\n",
                                "record %s(Map<String, Node> root, int at, long table) implements Node {}"::formatted),
                        "@Serialised record Wide(" + components + ") implements Node {}",
                        "static Wide wide() { return new Wide(" + arguments + "); }",
                        "static List<Node> all() { return List.of(",
                        each(constructors, ", ", "new %s(Map.of(\"a\", wide()), 1, 2)"::formatted),
                        "); }",
                        "static String read() { NodePointer.Wide p = (NodePointer.Wide) NodeSerialiser.serialise(wide());",
                        "return String.join(\" \", " + each(VARIABLES, ", ", "p.%s().get(0)"::formatted) + "); } }")
                .collect(joining("\n"));

        Program program = new Project(directory).source("Node", source).compile(Compiler.JAVAC);

        assertThat(program.roundTrip("Node", "Node", "all")).hasSameSizeAs(constructors);
        assertThat(program.call("Node", "read")).isEqualTo(String.join(" ", VARIABLES));
    }
}
