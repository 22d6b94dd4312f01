package dev.serialised.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
    @TempDir
    Path directory;

    @Test
    void printsDeclarations() {
        assertThat(Run.on(Samples.TREE.toBytes(), "schema", "--package", "shop.data", "-")
                        .success())
                .isEqualTo("""
                package shop.data;

                import dev.serialised.Serialised;

                // Open the file with TreePointer.read(path) or TreePointer.map(path).
                @Serialised
                sealed interface Tree {
                    record Leaf() implements Tree {}
                    record Node(Tree left, byte value, Tree right) implements Tree {}
                }
                """);
        assertThat(Run.on(Samples.TREE.toBytes(), "schema", "-p", "a;b", "-").failure(2))
                .contains("package");
    }

    static Stream<Named<byte[]>> filesWithJavaNames() {
        return Stream.of(
                Named.of("arrays, nulls and generics", Shelf.sample()),
                Named.of("order", Samples.order(Header.NAMED)),
                Named.of("mixed layouts", Samples.compacted(Samples.order(Header.NAMED), type -> type % 2 == 0)),
                Named.of("a compact root", Samples.compacted(collectionRoot(), type -> type < 0)),
                Named.of("every scalar", Samples.everyScalar()),
                Named.of("names that clash", clashingNames()),
                Named.of("names that were swapped", swappedNames()),
                Named.of("a collection as the root", collectionRoot()));
    }

    @ParameterizedTest
    @MethodSource("filesWithJavaNames")
    void declaresTheVeryType(byte[] file) throws Exception {
        assertThat(compileAndOpen(file))
                .isEqualTo(GenericPointer.from(file).layout().schema());
    }

    @Test
    void declaresTheTypeOfABareFile() throws Exception {
        // None, then Prod (Prod Byte Rec) None, which stores a size for its last subtree.
        byte[] file =
                HexFormat.of().parseHex("0700000000000000" + "02000202010300" + "01" + "0100000000000000" + "0700");
        assertThat(compileAndOpen(file).toString()).contains("Case1(byte field0, Data field1, Unit field2)");
    }

    @Test
    void keepsOddNamesOutOfTheCode() throws Exception {
        assertThat(compileAndOpen(Samples.oddNames()).definitions().get(2).constructors())
                .map(constant -> constant.formerly().isEmpty()
                        ? constant.name()
                        : constant.formerly().get(0))
                .isEqualTo(Samples.ODD_NAMES);
    }

    @Test
    void refusesAnEmptyName() {
        Run run = Run.on(Schema.of(Definition.ofEnum("Choice", "")).toBytes(), "schema", "-");
        assertThat(run.failure(2)).contains("empty name");
        assertThat(run.out()).isEmpty();
    }

    /** Compiles what the command prints, checks that it reads the file's value, and returns its schema. */
    private Schema compileAndOpen(byte[] file) throws Exception {
        String source = Run.on(file, "schema", "-").success();
        Path sourceFile = Files.writeString(directory.resolve("Types.java"), source);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        String[] options = {
            "-encoding", "UTF-8", "-cp", classPath, "-processorpath", classPath, "-d", "" + directory, "" + sourceFile
        };
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, options);
        assertThat(exitCode).as("%s%n%s", messages.toString(UTF_8), source).isZero();

        Matcher opener = Pattern.compile("// Open the file with (\\w+)").matcher(source);
        assertThat(opener.find()).isTrue();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()}, SchemaTest.class.getClassLoader())) {
            Field codec = loader.loadClass(opener.group(1).replace("Pointer", "Serialiser"))
                    .getDeclaredField("CODEC");
            codec.setAccessible(true);
            return reread((Codec<?, ?>) codec.get(null), file);
        }
    }

    @SuppressWarnings("unchecked") // A codec's pointer is to its own type.
    private static <T> Schema reread(Codec<T, ?> codec, byte[] file) {
        Pointer<T> pointer = (Pointer<T>) codec.from(file);
        byte[] rewritten = codec.toBytes(pointer.deserialise());
        assertThat(rewritten).endsWith(Arrays.copyOfRange(file, file.length - (int) pointer.byteSize(), file.length));
        return codec.schema();
    }

    private static byte[] swappedNames() {
        Schema schema = Schema.of(Definition.ofRecord(
                "Swapped",
                new Component("a", Scalar.INT, List.of("b"), null),
                new Component("b", Scalar.INT, List.of("a", "c"), null)));
        return Samples.bytes(schema, GenericValue.of("Swapped", 1, 2), Header.NAMED);
    }

    private static byte[] clashingNames() {
        Constructor[] constructors = Stream.of("String", "List", "Serialised", "Shape", "Point", "Object", "Shape2View")
                .map(name -> Constructor.of(
                        name,
                        Component.of("view", new Desc.ListOf(Scalar.STRING)),
                        Component.of("größe", new Desc.Ref(1))))
                .toArray(Constructor[]::new);
        Schema schema = Schema.of(
                Definition.ofSealed("Shape", constructors),
                Definition.ofRecord("Point", Component.of("a", new Desc.Ref(2))),
                Definition.ofRecord("Seq<String>", Component.of("a", new Desc.Ref(3))),
                Definition.ofRecord("Seq<String>", Component.of("a", new Desc.Ref(4))),
                Definition.ofRecord("SeqStringPointer", Component.of("a", new Desc.Ref(5))),
                Definition.ofRecord("Object", Component.of("a", new Desc.Ref(6))),
                Definition.ofRecord("Override", Component.of("a", new Desc.Ref(7))),
                Definition.ofEnum("Integer", "values", "record"));
        Object value = GenericValue.of("record");
        for (int i = 0; i < 6; i++) {
            value = GenericValue.of("", value);
        }
        return Samples.bytes(schema, GenericValue.of("List", List.of("a"), value), Header.NAMED);
    }

    private static byte[] collectionRoot() {
        Desc values = new Desc.ListOf(new Desc.OptionalOf(new Desc.Ref(1)));
        Schema schema = Schema.of(
                new Desc.MapOf(new Desc.Ref(0), new Desc.MapOf(Scalar.LONG, values)),
                List.of(
                        Definition.ofEnum("Root", "A"),
                        Definition.ofRecord("Tags", Component.of("all", new Desc.SetOf(Scalar.STRING)))));
        Object tags = Optional.of(GenericValue.of("Tags", Set.of("a", "b")));
        return Samples.bytes(schema, Map.of(GenericValue.of("A"), Map.of(1L, List.of(tags))), Header.NAMED);
    }
}
