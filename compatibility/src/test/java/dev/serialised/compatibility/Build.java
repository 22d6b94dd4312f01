package dev.serialised.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A folder of {@code src/test/programs}, compiled by one version of the library against the jars of other builds. */
record Build(String program, Version version, List<Build> dependencies) {
    private static final int PATIENCE_MINUTES = 5;
    private static final Map<Build, Path> JARS = new HashMap<>();

    static Build of(String program, Version version, Build... dependencies) {
        return new Build(program, version, List.of(dependencies));
    }

    Path jar() throws IOException {
        if (!JARS.containsKey(this)) {
            JARS.put(this, compile());
        }
        return JARS.get(this);
    }

    /** Runs in a new JVM, with the given builds in place of those that it was compiled against. */
    List<String> run(String mainClass, Version runtime, Build... others) throws IOException, InterruptedException {
        List<Path> classPath = Jars.join(List.of(runtime.runtime(), jar()), jarsOf(List.of(others)));
        Path folder = Files.createTempDirectory(folder(), "run-on-" + runtime + "-");
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        Jars.path(classPath),
                        mainClass)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            boolean succeeded = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
            assertThat(succeeded)
                    .withFailMessage("%s failed in %s:%n%s", mainClass, folder, Files.readString(errors))
                    .isTrue();
            return Files.readAllLines(output);
        } finally {
            process.destroyForcibly();
        }
    }

    private Path compile() throws IOException {
        Path classes = Files.createDirectories(folder().resolve("classes"));
        Path generated = Files.createDirectories(folder().resolve("generated"));
        List<Path> classPath =
                Jars.join(List.of(version.runtime(), Jars.holding(Nullable.class)), jarsOf(dependencies));
        // Patterns in a switch need 21.
        List<String> options = new ArrayList<>(List.of("--release", "21", "-Xlint:all,-processing", "-Werror"));
        options.addAll(List.of("-cp", Jars.path(classPath), "-d", classes.toString(), "-s", generated.toString()));

        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (URLClassLoader loader = Jars.loader(version.classPath());
                StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
                Stream<Path> sources = Files.walk(Path.of("src/test/programs", program))) {
            var units = files.getJavaFileObjectsFromPaths(
                    sources.filter(Files::isRegularFile).sorted().toList());
            JavaCompiler.CompilationTask task = javac.getTask(messages, files, null, options, null, units);
            task.setProcessors(ServiceLoader.load(Processor.class, loader));
            assertThat(task.call())
                    .withFailMessage("%s does not compile:%n%s", this, messages)
                    .isTrue();
        }
        return Jars.pack(classes, folder().resolve(program + ".jar"));
    }

    private static List<Path> jarsOf(List<Build> builds) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Build build : builds) {
            jars.add(build.jar());
        }
        return jars;
    }

    private Path folder() {
        return Jars.WORK.resolve(toString());
    }

    @Override
    public String toString() {
        StringBuilder name = new StringBuilder(version + "-" + program);
        dependencies.forEach(dependency -> name.append("+").append(dependency));
        return name.toString();
    }
}
