package dev.serialised.benchmarks.tree;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoNode;

/** From bytes to the heap. */
public class TreeDeserialise extends TreeWorkload {
    @Benchmark
    public Tree deserialise() {
        return TreePointer.from(bytes).deserialise();
    }

    @Benchmark
    public Tree flatBuffers() {
        return flat.read(bytes);
    }

    @Benchmark
    public ProtoNode protobuf() throws IOException {
        return ProtoNode.parseFrom(bytes);
    }

    @Benchmark
    public Tree protobufRecords() throws IOException {
        return ProtoTrees.records(ProtoNode.parseFrom(bytes));
    }

    @Benchmark
    public Tree kryo() {
        return codec.read(bytes);
    }

    @Benchmark
    public Tree fory() {
        return codec.read(bytes);
    }
}
