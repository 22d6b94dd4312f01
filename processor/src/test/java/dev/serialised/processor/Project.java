package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import dev.serialised.Serialised;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's source files, in the order of the command line, and how to compile them. */
final class Project {
    private final Path parent;
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private List<Class<?>> processors = List.of();

    /** Each compilation gets a new directory inside this one. */
    Project(Path parent) {
        this.parent = parent;
    }

    /** The file of a class such as {@code shop.Order}. Its package and the usual imports are put in front. */
    Project source(String className, String declarations) {
        return file(className.replace('.', '/') + ".java", header(className) + declarations);
    }

    /** One line, so that a snippet's lines keep their numbers. */
    static String header(String className) {
        int dot = className.lastIndexOf('.');
        return (dot < 0 ? "" : "package " + className.substring(0, dot) + "; ")
                + "import dev.serialised.*; import java.util.*; import org.jspecify.annotations.Nullable; ";
    }

    Project packageInfo(String packageName, String annotation) {
        return file(packageName + "/package-info.java", annotation + " package " + packageName + ";");
    }

    Project file(String path, String text) {
        sources.put(path, text);
        return this;
    }

    Project library(Program library) {
        libraries.add(library.classes());
        return this;
    }

    Project options(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    /** Without this, the compiler finds the processor on the processor path, as in a user's build. */
    Project processors(Class<?>... classes) {
        processors = List.of(classes);
        return this;
    }

    Program compile(Compiler compiler) throws Exception {
        Path directory = Files.createTempDirectory(parent, "build");
        Compiler.Outcome outcome = compiler.run(arguments(directory));
        assertThat(outcome.succeeded()).as(outcome.output()).isTrue();
        return new Program(directory.resolve("classes"), directory.resolve("generated"), libraries);
    }

    /** What the compiler prints as it fails. */
    String failure(Compiler compiler) throws Exception {
        Compiler.Outcome outcome = compiler.run(arguments(Files.createTempDirectory(parent, "build")));
        assertThat(outcome.succeeded()).as("compiled").isFalse();
        return outcome.output();
    }

    private List<String> arguments(Path directory) throws IOException {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-encoding", "UTF-8"));
        arguments.addAll(List.of(
                "-d", Files.createDirectory(directory.resolve("classes")).toString()));
        arguments.addAll(List.of(
                "-s", Files.createDirectory(directory.resolve("generated")).toString()));
        if (!processors.isEmpty()) {
            arguments.add("-processor");
            arguments.add(processors.stream().map(Class::getName).collect(Collectors.joining(",")));
        }
        arguments.add("-processorpath");
        arguments.add(path(Stream.of(SerialisedProcessor.class, Serialised.class, JavaFile.class, Project.class)
                .map(Project::homeOf)));
        arguments.add(sources.containsKey("module-info.java") ? "--module-path" : "-classpath");
        arguments.add(
                path(Stream.concat(Stream.of(homeOf(Serialised.class), homeOf(Nullable.class)), libraries.stream())));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = directory.resolve("src").resolve(source.getKey());
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        return arguments;
    }

    private static String path(Stream<Path> entries) {
        return entries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
