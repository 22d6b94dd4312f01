package dev.serialised.benchmarks.data;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * {@link DataScan} over ten times the data. A processor learns the branches of a short scan that is repeated, which then
 * takes as little as a third of the time that data seen once would.
 */
public class DataLongScan extends Workload {
    @Param({"LOGS", "MESH", "SAVES", "UPDATES", "POSTS"})
    public Dataset data = Dataset.LOGS;

    private Sample.Encoded<?, ?> encoded;

    @Initializer
    @Override
    public long prepare(Contender contender) {
        encoded = data.percent(1000).encodedBy(contender);
        return encoded.size();
    }

    @Benchmark
    public long inPlace() {
        return encoded.scanInPlace();
    }

    @Benchmark
    public long heapRecords() {
        return encoded.scanRecords();
    }
}
