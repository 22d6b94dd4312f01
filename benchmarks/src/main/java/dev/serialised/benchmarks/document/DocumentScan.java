package dev.serialised.benchmarks.document;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoCatalogue;

/** From bytes to a total over every event, performance, price, seat category and area. */
public class DocumentScan extends DocumentWorkload {
    @Benchmark
    public long inPlace() {
        return PointerCatalogues.scan(CataloguePointer.from(bytes));
    }

    @Benchmark
    public long byHand() {
        return HandScanner.scan(bytes);
    }

    @Benchmark
    public long viaRecords() {
        return HeapCatalogues.scan(CataloguePointer.from(bytes).deserialise());
    }

    @Benchmark
    public long heapRecords() {
        return HeapCatalogues.scan(records);
    }

    @Benchmark
    public long flatBuffers() {
        return FlatCatalogues.scan(ByteBuffer.wrap(bytes));
    }

    @Benchmark
    public long protobuf() throws IOException {
        return ProtoCatalogues.scan(ProtoCatalogue.parseFrom(bytes));
    }

    @Benchmark
    public long kryo() {
        return HeapCatalogues.scan(codec.read(bytes));
    }

    @Benchmark
    public long fory() {
        return HeapCatalogues.scan(codec.read(bytes));
    }
}
