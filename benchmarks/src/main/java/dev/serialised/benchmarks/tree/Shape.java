package dev.serialised.benchmarks.tree;

import dev.serialised.benchmarks.Sample;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** Trees of 2<sup>depth</sup> - 1 nodes, labelled 0, 1, 2.. depth first: a node, then left, then right. */
public enum Shape {
    FULL,
    /** Every split of the nodes between two subtrees is as likely as any other. */
    RANDOM,
    /** Every left subtree is a leaf. Only the library's own operations have the stack for it. */
    LOPSIDED;

    Tree grow(int depth) {
        int nodes = (1 << depth) - 1;
        return switch (this) {
            case FULL -> branch(nodes, 0, count -> count / 2);
            case RANDOM -> branch(nodes, 0, new SplittableRandom(1)::nextInt);
            case LOPSIDED -> spine(nodes);
        };
    }

    public Sample<Tree, TreePointer> sample(int depth) {
        return new Sample<>(Tree.class, TreeSerialiser.CODEC, grow(depth), HeapTrees::sum, PointerTrees::sum);
    }

    private static Tree branch(int nodes, int label, IntUnaryOperator leftShare) {
        if (nodes == 0) {
            return new Tree.Leaf();
        }
        int left = leftShare.applyAsInt(nodes);
        return new Tree.Node(
                branch(left, label + 1, leftShare),
                (byte) label,
                branch(nodes - 1 - left, label + 1 + left, leftShare));
    }

    private static Tree spine(int nodes) {
        Tree tree = new Tree.Leaf();
        for (int label = nodes - 1; label >= 0; label--) {
            tree = new Tree.Node(new Tree.Leaf(), (byte) label, tree);
        }
        return tree;
    }
}
