package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Workload;
import dev.serialised.benchmarks.report.Measurement;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.openjdk.jmh.util.ListStatistics;

/** Times one of JMH's benchmark methods in this JVM, a slice at a time. */
final class Timer {
    private static final double SLICE_NANOS = 8e6;

    private final Workload workload;
    private final long encodedSize;
    private final LongConsumer loop;
    private ListStatistics times = new ListStatistics();
    private long calls = 1;

    Timer(Comparison.Subject subject) throws IOException, ReflectiveOperationException {
        Measurement measurement = subject.measurement();
        workload = Benchmarks.workload(measurement, subject.isCompact());
        encodedSize = workload.prepare(Contender.of(measurement.method()));
        MethodHandle method = MethodHandles.lookup()
                .unreflect(workload.getClass().getMethod(measurement.method()))
                .asType(MethodType.genericMethodType(1));
        try (InputStream template = Objects.requireNonNull(Timer.class.getResourceAsStream("Loop.class"))) {
            loop = (LongConsumer) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(template.readAllBytes(), method, true)
                    .lookupClass()
                    .getDeclaredConstructor(Object.class)
                    .newInstance(workload);
        }
    }

    void slice() {
        // Brings the data back into the caches, which the other contenders have filled with theirs.
        loop.accept(1);
        long start = System.nanoTime();
        loop.accept(calls);
        double each = (double) (System.nanoTime() - start) / (double) calls;
        times.addValue(each);
        calls = (long) Math.ceil(SLICE_NANOS / each);
    }

    void forget() {
        times = new ListStatistics();
    }

    double medianNanos() {
        return times.getPercentile(50);
    }

    long encodedSize() {
        return encodedSize;
    }

    void tearDown() throws IOException {
        workload.tearDown();
    }
}
