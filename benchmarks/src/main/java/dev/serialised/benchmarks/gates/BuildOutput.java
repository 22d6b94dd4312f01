package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.syntax.Declaration;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What Maven left around the jar that is running. */
final class BuildOutput {
    private BuildOutput() {}

    /** The runtime's jar and the types' classes, as an application has them. Opening the jar of all the peers takes longer. */
    static String applicationClassPath() throws IOException {
        String version = BuildOutput.class.getPackage().getImplementationVersion();
        return find("../../runtime/target/serialised-runtime-" + version + ".jar")
                + File.pathSeparator
                + find("classes");
    }

    static long linesGeneratedForTheSyntaxTree() throws IOException {
        long lines = 0;
        // JMH's own output is in a folder below.
        try (Stream<Path> files = Files.list(find("generated-sources/annotations/"
                + Declaration.class.getPackageName().replace('.', '/')))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                lines += Files.readAllLines(file).size();
            }
        }
        return lines;
    }

    private static Path find(String besideTheJar) throws IOException {
        return Path.of(System.getProperty("java.class.path"))
                .resolveSibling(besideTheJar)
                .toRealPath();
    }
}
