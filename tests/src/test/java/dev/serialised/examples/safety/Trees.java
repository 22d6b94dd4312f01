package dev.serialised.examples.safety;

import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreeFold;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.nio.file.Path;

/** Trees of any size, made without holding them. */
final class Trees {
    static final TreeFold.OfLong SUM = new TreeFold.OfLong() {
        @Override
        public long leaf() {
            return 0;
        }

        @Override
        public long node(long left, byte value, long right) {
            return left + Byte.toUnsignedInt(value) + right;
        }
    };

    private Trees() {}

    static Serialising<Tree> full(int height) {
        return ofOnes((1L << height) - 1);
    }

    /** A balanced tree whose sum is its number of nodes. It takes 11 bytes for each, and one more. */
    static Serialising<Tree> ofOnes(long nodes) {
        return nodes == 0
                ? TreeSerialiser.leaf()
                : TreeSerialiser.node(() -> ofOnes(nodes / 2), (byte) 1, () -> ofOnes((nodes - 1) / 2));
    }

    static Serialising<Tree> incremented(TreePointer tree) {
        return switch (tree) {
            case TreePointer.Leaf leaf -> Serialising.copy(leaf);
            case TreePointer.Node node ->
                TreeSerialiser.node(
                        () -> incremented(node.left()), (byte) (node.value() + 1), () -> incremented(node.right()));
        };
    }

    static long sumOf(Path file) throws IOException {
        TreePointer tree = TreePointer.read(file);
        tree.validate();
        return tree.foldToLong(SUM);
    }
}
