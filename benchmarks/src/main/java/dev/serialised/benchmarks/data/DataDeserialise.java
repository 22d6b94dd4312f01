package dev.serialised.benchmarks.data;

import org.openjdk.jmh.annotations.Benchmark;

/** From bytes to the heap. */
public class DataDeserialise extends DataWorkload {
    @Benchmark
    public Object deserialise() {
        return encoded.read();
    }

    @Benchmark
    public Object kryo() {
        return encoded.read();
    }

    @Benchmark
    public Object fory() {
        return encoded.read();
    }
}
