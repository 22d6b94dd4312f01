package dev.serialised.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Finds, makes and loads jars. */
final class Jars {
    /** What the last run built and printed stays here, to be looked at. */
    static final Path WORK = emptied(Path.of("target", "work").toAbsolutePath());

    private Jars() {}

    /** Maven gives a module as a folder of classes until it has packaged it. */
    static Path holding(Class<?> type) {
        Path location = Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
        return Files.isDirectory(location) ? pack(location, WORK.resolve(type.getName() + ".jar")) : location;
    }

    static List<Path> ofOtherProjects() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .filter(jar -> !jar.getFileName().toString().startsWith("serialised-"))
                .toList();
    }

    static Path pack(Path classes, Path jar) {
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        assertThat(status).as("the status of packing %s", classes).isZero();
        return jar;
    }

    /** Sees these jars and the JDK, and not the classes of today that the tests have. */
    static URLClassLoader loader(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }

    static List<Path> join(List<Path> first, List<Path> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static String path(List<Path> jars) {
        return jars.stream().map(Path::toString).collect(joining(File.pathSeparator));
    }

    private static Path emptied(Path folder) {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
            return Files.createDirectory(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
