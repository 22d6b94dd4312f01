package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Pointer;
import dev.serialised.schema.Constructor;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A compiled {@link Project}, ready to run. */
final class Program {
    private final Path classes;
    private final Path generated;
    private final ClassLoader loader;

    Program(Path classes, Path generated, List<Path> libraries) throws IOException {
        this.classes = classes;
        this.generated = generated;
        List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (Path library : libraries) {
            urls.add(library.toUri().toURL());
        }
        this.loader = new URLClassLoader(urls.toArray(URL[]::new), Program.class.getClassLoader());
    }

    Path classes() {
        return classes;
    }

    /** The same classes, not recompiled, beside another version of their library. */
    Program linkedTo(Program library) throws IOException {
        return new Program(classes, generated, List.of(library.classes));
    }

    /** The text of each generated file, by its simple name. */
    Map<String, String> generatedSources() throws IOException {
        return generatedSources("");
    }

    /** The same, for one top-level package. */
    Map<String, String> generatedSources(String in) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(generated.resolve(in))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    /** Deletes the classes that were generated in a top-level package, as a build tool does before it runs again. */
    void deleteGenerated(String in) throws IOException {
        for (String source : generatedSources(in).keySet()) {
            String glob = source.replace(".java", "{.class,$*}");
            try (DirectoryStream<Path> files = Files.newDirectoryStream(classes.resolve(in), glob)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Calls a static method that takes nothing. */
    Object call(String className, String name) throws Exception {
        Method method = loader.loadClass(className).getDeclaredMethod(name);
        method.setAccessible(true);
        try {
            return method.invoke(null);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause() instanceof Exception cause ? cause : thrown;
        }
    }

    @SuppressWarnings("unchecked")
    Codec<Object, Pointer<Object>> codec(String prefix) throws Exception {
        var field = loader.loadClass(prefix + "Serialiser").getField("CODEC");
        field.setAccessible(true);
        return (Codec<Object, Pointer<Object>>) field.get(null);
    }

    /** The names of a type's constructors, in the order of their tags. */
    List<String> constructors(String prefix) throws Exception {
        return codec(prefix).schema().definitions().get(0).constructors().stream()
                .map(Constructor::name)
                .toList();
    }

    /** Writes, validates and reads back each value that a static method lists, and returns their bodies. */
    List<byte[]> roundTrip(String prefix, String className, String method) throws Exception {
        Codec<Object, Pointer<Object>> codec = codec(prefix);
        List<byte[]> bodies = new ArrayList<>();
        for (Object value : (List<?>) call(className, method)) {
            byte[] bytes = codec.toBytes(value);
            Pointer<Object> pointer = codec.from(bytes);
            pointer.validate();
            assertThat(pointer.deserialise()).isEqualTo(value);
            bodies.add(Arrays.copyOfRange(bytes, bytes.length - (int) pointer.byteSize(), bytes.length));
        }
        assertThat(bodies).isNotEmpty();
        return bodies;
    }

    /** The tag that each of those values is written with. */
    List<Integer> tags(String prefix, String className, String method) throws Exception {
        return roundTrip(prefix, className, method).stream()
                .map(body -> Byte.toUnsignedInt(body[0]))
                .toList();
    }
}
