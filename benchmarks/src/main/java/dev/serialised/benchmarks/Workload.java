package dev.serialised.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The data of a benchmark. A fork exercises and prepares only its own contender, so no other shapes its compiled code. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
        value = 1,
        jvmArgs = {
            "-Xms768m",
            "-Xmx768m",
            // The first touch of a page can cost far more than the work that is measured.
            "-XX:+AlwaysPreTouch",
            // For the peers: Fory recommends the first, and Kryo and protobuf use Unsafe.
            "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
            "--sun-misc-unsafe-memory-access=allow"
        })
public abstract class Workload {
    /** A JVM that is not a fork runs many benchmarks. */
    private static final Set<Contender> EXERCISED = ConcurrentHashMap.newKeySet();

    private final List<Path> files = new ArrayList<>();

    /** Builds the contender's input, and returns the size of its encoding. */
    public abstract long prepare(Contender contender) throws IOException;

    @Setup
    public void setUp(BenchmarkParams params) throws IOException {
        Contender contender = Contender.of(params.getBenchmark());
        if (EXERCISED.add(contender)) {
            Exercise.typesOf(contender);
        }
        long size = prepare(contender);
        EncodedSize.report(contender == Contender.HEAP ? EncodedSize.NONE : size);
        // Otherwise the first collections of the measurement would copy the input.
        System.gc();
    }

    @TearDown
    public void tearDown() throws IOException {
        for (Path file : files) {
            Files.delete(file);
        }
    }

    /** A file that lasts as long as the benchmark. */
    protected final Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("benchmark", ".bin");
        files.add(file);
        return file;
    }
}
