package dev.serialised.benchmarks.document;

import org.openjdk.jmh.annotations.Benchmark;

/** From the heap to a new array. */
public class DocumentSerialise extends DocumentWorkload {
    @Benchmark
    public byte[] toBytes() {
        return CatalogueSerialiser.toBytes(records);
    }

    @Benchmark
    public byte[] kryo() {
        return codec.write(records);
    }

    @Benchmark
    public byte[] fory() {
        return codec.write(records);
    }
}
