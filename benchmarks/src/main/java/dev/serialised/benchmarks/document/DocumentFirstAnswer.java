package dev.serialised.benchmarks.document;

import dev.serialised.Mapped;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoCatalogue;

/** From a file in the operating system's cache to the name of the last performance's event. */
public class DocumentFirstAnswer extends DocumentWorkload {
    @Benchmark
    public String mapped() throws IOException {
        try (Mapped<CataloguePointer> catalogue = CataloguePointer.map(file)) {
            return PointerCatalogues.lastEvent(catalogue.root());
        }
    }

    @Benchmark
    public String read() throws IOException {
        return PointerCatalogues.lastEvent(CataloguePointer.read(file));
    }

    @Benchmark
    public String flatBuffersMapped() throws IOException {
        try (FileChannel channel = FileChannel.open(file);
                Arena arena = Arena.ofConfined()) {
            return FlatCatalogues.lastEvent(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena)
                    .asByteBuffer());
        }
    }

    @Benchmark
    public String flatBuffersRead() throws IOException {
        return FlatCatalogues.lastEvent(ByteBuffer.wrap(Files.readAllBytes(file)));
    }

    @Benchmark
    public String protobuf() throws IOException {
        return ProtoCatalogues.lastEvent(ProtoCatalogue.parseFrom(Files.readAllBytes(file)));
    }

    @Benchmark
    public String kryo() throws IOException {
        return HeapCatalogues.lastEvent(codec.read(Files.readAllBytes(file)));
    }

    @Benchmark
    public String fory() throws IOException {
        return HeapCatalogues.lastEvent(codec.read(Files.readAllBytes(file)));
    }
}
