package dev.serialised.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.serialised.examples.safety.probe.Specimen;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs Jazzer on each target in turn, in a JVM of its own, since it ends the one that it runs in. */
class FuzzTest {
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 600);

    static Stream<Arguments> targets() {
        return Stream.of(
                arguments(HeaderTarget.class, HeaderTarget.seeds()),
                arguments(GenericTarget.class, GenericTarget.seeds()),
                arguments(ReaderTarget.class, ReaderTarget.seeds()),
                arguments(LogTarget.class, LogTarget.seeds()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void seedsPass(Class<?> target, Stream<byte[]> seeds) throws ReflectiveOperationException {
        Method entry = target.getMethod("fuzzerTestOneInput", byte[].class);
        List<byte[]> inputs = seeds.toList();
        assertThat(inputs).hasSizeGreaterThanOrEqualTo(Specimen.ALL.size());
        for (byte[] input : inputs) {
            entry.invoke(null, (Object) input);
        }
    }

    @Tag("fuzz")
    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void jazzerFindsNothing(Class<?> target, Stream<byte[]> seeds) throws IOException, InterruptedException {
        Path directory = Path.of("target", "jazzer", target.getSimpleName());
        Path corpus = Files.createDirectories(directory.resolve("corpus"));
        for (byte[] seed : seeds.toList()) {
            Files.write(corpus.resolve("seed" + Arrays.hashCode(seed)), seed);
        }
        Path log = directory.resolve("log.txt");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        // A small heap turns an allocation out of proportion into a finding.
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=dev.serialised.**",
                        "-max_len=4096",
                        "-timeout=25",
                        "-max_total_time=" + SECONDS,
                        "corpus")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(jazzer.waitFor())
                    .as("Jazzer's exit code; see %s", log.toAbsolutePath())
                    .isZero();
        } finally {
            jazzer.destroy();
        }
        List<String> summary = Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.contains("DONE"))
                .toList();
        assertThat(summary).isNotEmpty();
        System.out.println(target.getSimpleName() + " " + summary);
    }
}
