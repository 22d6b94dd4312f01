package dev.serialised.benchmarks.data;

import org.openjdk.jmh.annotations.Benchmark;

/** From bytes to a total over every component. In place, a string component's size is that of its UTF-8. */
public class DataScan extends DataWorkload {
    @Benchmark
    public long inPlace() {
        return encoded.scanInPlace();
    }

    @Benchmark
    public long heapRecords() {
        return encoded.scanRecords();
    }

    @Benchmark
    public long kryo() {
        return encoded.readAndScan();
    }

    @Benchmark
    public long fory() {
        return encoded.readAndScan();
    }
}
