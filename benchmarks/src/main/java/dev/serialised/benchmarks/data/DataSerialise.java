package dev.serialised.benchmarks.data;

import org.openjdk.jmh.annotations.Benchmark;

/** From the heap to a new array. */
public class DataSerialise extends DataWorkload {
    @Benchmark
    public byte[] toBytes() {
        return encoded.write();
    }

    @Benchmark
    public byte[] kryo() {
        return encoded.write();
    }

    @Benchmark
    public byte[] fory() {
        return encoded.write();
    }
}
