package dev.serialised.benchmarks.document;

import org.openjdk.jmh.annotations.Benchmark;

/** From bytes to the heap. */
public class DocumentDeserialise extends DocumentWorkload {
    @Benchmark
    public Catalogue deserialise() {
        return CataloguePointer.from(bytes).deserialise();
    }

    @Benchmark
    public Catalogue kryo() {
        return codec.read(bytes);
    }

    @Benchmark
    public Catalogue fory() {
        return codec.read(bytes);
    }
}
