package dev.serialised.benchmarks.tree;

import dev.serialised.Pointer;
import dev.serialised.benchmarks.Contender;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoNode;

/** The paper's map: adds 100 to every label, from bytes to new bytes. */
public class TreeMapping extends TreeWorkload {
    private static final int AMOUNT = 100;

    private byte[] mutable = {};

    @Override
    public long prepare(Contender contender) throws IOException {
        long size = super.prepare(contender);
        if (contender == Contender.FLAT_BUFFERS) {
            mutable = flat.writeMutable(records);
        }
        return size;
    }

    @Benchmark
    public Pointer<Tree> bySerialising() {
        return TreeSerialiser.run(PointerTrees.add(TreePointer.from(bytes), AMOUNT));
    }

    @Benchmark
    public Pointer<Tree> byEditor() {
        return TreeEditor.edit(TreePointer.from(bytes), tree -> PointerTrees.addInPlace(tree, AMOUNT));
    }

    @Benchmark
    public Pointer<Tree> viaRecords() {
        return TreeSerialiser.serialise(HeapTrees.add(TreePointer.from(bytes).deserialise(), AMOUNT));
    }

    @Benchmark
    public Tree heapRecords() {
        return HeapTrees.add(records, AMOUNT);
    }

    @Benchmark
    public byte[] flatBuffers() {
        return flat.add(bytes, AMOUNT);
    }

    /** Like the editor, this changes a copy. */
    @Benchmark
    public byte[] flatBuffersMutable() {
        return flat.addInPlace(mutable.clone(), AMOUNT);
    }

    @Benchmark
    public byte[] protobuf() throws IOException {
        return ProtoTrees.add(ProtoNode.parseFrom(bytes), AMOUNT).toByteArray();
    }

    @Benchmark
    public byte[] kryo() {
        return codec.write(HeapTrees.add(codec.read(bytes), AMOUNT));
    }

    @Benchmark
    public byte[] fory() {
        return codec.write(HeapTrees.add(codec.read(bytes), AMOUNT));
    }
}
