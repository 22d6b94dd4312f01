package dev.serialised.benchmarks.tree;

import dev.serialised.Header;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.RecordCodec;
import dev.serialised.benchmarks.Workload;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;

/** A tree in the contender's encoding. Every benchmark that reads starts from the bytes, and so includes opening them. */
public abstract class TreeWorkload extends Workload {
    @Param("20")
    public int depth;

    @Param("FULL")
    public Shape shape = Shape.FULL;

    final FlatTrees flat = new FlatTrees();
    Tree records;
    RecordCodec<Tree> codec;
    byte[] bytes;

    @Initializer
    @Override
    public long prepare(Contender contender) throws IOException {
        records = shape.grow(depth);
        codec = RecordCodec.of(contender, TreeSerialiser.CODEC, Header.NAMED, Tree.class);
        bytes = switch (contender) {
            case FLAT_BUFFERS -> flat.write(records);
            case PROTOBUF -> ProtoTrees.of((Tree.Node) records).toByteArray();
            default -> codec.write(records);
        };
        return bytes.length;
    }
}
