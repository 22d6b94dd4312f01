package dev.serialised.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongFunction;

/** A JVM of its own, with a heap of 128 MB, that works on a log and prints what it has done. */
final class Child implements AutoCloseable {
    /** A child that has lost its test stops here, and does not fill the disk. */
    private static final long MOST_EVENTS = 20_000_000;

    private final Process process;
    private final BufferedReader lines;

    Child(String work, Path file, int eventsBetweenSyncs) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        work,
                        file.toString(),
                        String.valueOf(eventsBetweenSyncs))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        lines = process.inputReader(UTF_8);
    }

    String nextLine() throws IOException {
        String line = lines.readLine();
        assertThat(line).as("the child's next line").isNotNull();
        return line;
    }

    /** Kills the child once it has synced this many events, and returns the last number that it reported. */
    long killAfter(long events) throws IOException, InterruptedException {
        long synced = 0;
        while (synced < events) {
            synced = Long.parseLong(nextLine());
        }
        // Unlike the process's own method, the handle's leaves the rest of the output readable.
        assertThat(process.toHandle().destroyForcibly()).isTrue();
        assertThat(process.waitFor()).isNotZero();
        return lines.lines().mapToLong(Long::parseLong).max().orElse(synced);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    public static void main(String[] args) {
        Path file = Path.of(args[1]);
        try {
            switch (args[0]) {
                case "old" -> append(file, Events.OLD, Events::old, Integer.parseInt(args[2]));
                case "new" -> append(file, Events.NEW, Events::event, Integer.parseInt(args[2]));
                default -> System.out.println(scan(file));
            }
        } catch (IOException failure) {
            System.out.println(failure.getMessage());
        }
    }

    private static <T> void append(Path file, Codec<T, ?> codec, LongFunction<T> event, int between)
            throws IOException {
        try (ValueLog<T, ?> log = ValueLog.open(file, codec)) {
            for (long id = log.size(); id < MOST_EVENTS; id++) {
                log.append(event.apply(id));
                if ((id + 1) % between == 0) {
                    log.sync();
                    System.out.println(id + 1);
                }
            }
        }
    }

    /** Checks every event, and returns their number. */
    static long scan(Path file) throws IOException {
        try (var log = ValueLog.read(file, Events.NEW)) {
            long id = 0;
            for (EventPointer event : log) {
                if (!event.deserialise().equals(Events.event(id++))) {
                    throw new AssertionError(event + " has the index " + (id - 1));
                }
            }
            assertThat(log.get(id / 3).id()).isEqualTo(id / 3);
            return id;
        }
    }
}
