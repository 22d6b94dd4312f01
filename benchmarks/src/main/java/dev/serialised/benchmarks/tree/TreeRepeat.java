package dev.serialised.benchmarks.tree;

import dev.serialised.Pointer;
import dev.serialised.Serialising;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/** Writes a full tree whose halves are equal. */
public class TreeRepeat extends TreeWorkload {
    @Benchmark
    public Pointer<Tree> byOnce() {
        Serialising<Tree> tree = TreeSerialiser.leaf();
        for (int level = 0; level < depth; level++) {
            Serialising<Tree> half = Serialising.once(tree);
            tree = TreeSerialiser.node(half, (byte) level, half);
        }
        return TreeSerialiser.run(tree);
    }

    @Benchmark
    public byte[] rawCopy() {
        return Arrays.copyOf(bytes, bytes.length);
    }
}
