package dev.serialised.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Mapped;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Schema;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What differs between versions of Java, or could kill a JVM. The cases for Java 17 need {@code JDK17_HOME}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs mkfifo")
class OtherJvmTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"closing, -XX:-DisableExplicitGC", "closing, -XX:+DisableExplicitGC", "leaking, -XX:-DisableExplicitGC"
    })
    void java17MapsMoreFilesInALoopThanTheSystemAllowsAtOnce(String scenario, String option) throws Exception {
        assertThat(run(true, option, scenario)).containsExactly("490000", "kept");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNamedPipeIsRead(boolean java17) throws Exception {
        assertThat(new ProcessBuilder("mkfifo", directory.resolve("file").toString())
                        .start()
                        .waitFor())
                .isZero();

        assertThat(run(java17, "-ea", "pipe"))
                .containsExactly(
                        "7",
                        "7",
                        "7",
                        "7",
                        "true",
                        "not a regular file, so it cannot be mapped",
                        "not a regular file, so it cannot be replaced");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptedThreadRewritesAnArchiveAndADisk(boolean java17) throws Exception {
        assertThat(run(java17, "-ea", "interrupted")).containsExactly("7 true", "7 true", "7 true");
    }

    private List<String> run(boolean java17, String option, String scenario) throws Exception {
        String home = java17 ? System.getenv("JDK17_HOME") : System.getProperty("java.home");
        assumeTrue(home != null, "JDK17_HOME is not set");
        Path output = directory.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(home, "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        // So much room that a loop prompts no collection by itself.
                        "-Xmn1g",
                        "-Xmx1200m",
                        option,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName(),
                        scenario)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(output);
    }

    static final class Program {
        private static final Path FILE = Path.of("file");
        private static final byte[] SEVEN = Codecs.INT.toBytes(7);

        private interface Reading {
            Object read() throws IOException;
        }

        public static void main(String[] scenario) throws Exception {
            switch (scenario[0]) {
                case "pipe" -> pipe();
                case "interrupted" -> interrupted();
                default -> loop(scenario[0].equals("closing"));
            }
        }

        private static void loop(boolean closing) throws IOException {
            Codec<List<String>, ? extends List<String>> lists = Codecs.list(Codecs.STRING);
            List<String> kept = lists.map(Files.write(Path.of("kept"), lists.toBytes(List.of("kept"))))
                    .root();
            Files.write(FILE, SEVEN);
            long sum = 0;
            for (int i = 0; i < 70_000; i++) {
                Mapped<Integer> mapped = Codecs.INT.map(FILE);
                sum += mapped.root();
                if (closing) {
                    mapped.close();
                }
            }
            System.out.println(sum);
            System.out.println(kept.get(0));
        }

        private static void pipe() throws Exception {
            feed(SEVEN, () -> readAndClose(new FileInputStream(FILE.toFile())));
            feed(SEVEN, () -> readAndClose(Files.newInputStream(FILE)));
            feed(SEVEN, () -> Codecs.INT.read(FILE));
            feed(SEVEN, () -> GenericPointer.read(FILE));
            feed(Codecs.INT.schema().toBytes(), () -> Schema.load(FILE).equals(Codecs.INT.schema()));
            for (Reading refused : List.<Reading>of(() -> Codecs.INT.map(FILE), () -> {
                Codecs.INT.schema().save(FILE);
                return "saved";
            })) {
                try {
                    System.out.println(refused.read());
                } catch (IOException failure) {
                    System.out.println(failure.getMessage().substring("file: ".length()));
                }
            }
        }

        private static int readAndClose(InputStream in) throws IOException {
            try (in) {
                return Codecs.INT.read(in) + Codecs.INT.readNext(in, 100).orElse(0);
            }
        }

        private static void feed(byte[] content, Reading reading) throws Exception {
            Thread writer = new Thread(() -> {
                try {
                    Files.write(FILE, content);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
            writer.start();
            System.out.println(reading.read());
            writer.join();
        }

        private static void interrupted() throws IOException {
            rewrite(FILE);
            for (boolean posix : List.of(false, true)) {
                try (FileSystem zip = FileSystems.newFileSystem(
                        Path.of("archive.zip"), Map.of("create", true, "enablePosixFileAttributes", posix))) {
                    rewrite(zip.getPath("file"));
                }
            }
        }

        private static void rewrite(Path file) throws IOException {
            Files.write(file, SEVEN);
            Thread.currentThread().interrupt();
            Codecs.LONG.migrate(file, file);
            System.out.println(Codecs.LONG.read(file) + " " + Thread.interrupted());
        }
    }
}
