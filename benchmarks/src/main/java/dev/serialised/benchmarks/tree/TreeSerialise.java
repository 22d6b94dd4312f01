package dev.serialised.benchmarks.tree;

import dev.serialised.benchmarks.Contender;
import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoNode;

/** From the heap to a new array. Protobuf starts from the records, or from its own message, which remembers its size. */
public class TreeSerialise extends TreeWorkload {
    private ProtoNode proto = ProtoNode.getDefaultInstance();

    @Override
    public long prepare(Contender contender) throws IOException {
        long size = super.prepare(contender);
        if (contender == Contender.PROTOBUF) {
            proto = ProtoNode.parseFrom(bytes);
        }
        return size;
    }

    @Benchmark
    public byte[] toBytes() {
        return TreeSerialiser.toBytes(records);
    }

    @Benchmark
    public byte[] rawCopy() {
        return Arrays.copyOf(bytes, bytes.length);
    }

    @Benchmark
    public byte[] flatBuffers() {
        return flat.write(records);
    }

    @Benchmark
    public byte[] protobuf() {
        return proto.toByteArray();
    }

    @Benchmark
    public byte[] protobufRecords() {
        return ProtoTrees.of((Tree.Node) records).toByteArray();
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
