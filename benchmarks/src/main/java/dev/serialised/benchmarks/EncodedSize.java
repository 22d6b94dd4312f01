package dev.serialised.benchmarks;

import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Carries the size of a workload's encoding from the fork into JMH's results. */
public final class EncodedSize implements InternalProfiler {
    public static final String METRIC = "encoded.size";

    static final long NONE = -1;

    private static volatile long bytes = NONE;

    static void report(long size) {
        bytes = size;
    }

    @Override
    public String getDescription() {
        return "Size of the encoded data";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        return bytes == NONE
                ? List.of()
                : List.of(new ScalarResult(METRIC, (double) bytes, "B", AggregationPolicy.MAX));
    }
}
