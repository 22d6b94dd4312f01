package dev.serialised.benchmarks.tree;

import com.google.flatbuffers.FlatBufferBuilder;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import peers.flat.FlatNode;

/** The programs in FlatBuffers. They reuse one builder, and one accessor for each level of the tree. */
final class FlatTrees {
    private static final int MOST_LEVELS = 128;
    private static final int LEAF = 0;

    private final FlatBufferBuilder builder = new FlatBufferBuilder();
    private final FlatNode[] levels =
            Stream.generate(FlatNode::new).limit(MOST_LEVELS).toArray(FlatNode[]::new);

    long sum(byte[] bytes) {
        return sum(open(bytes), 1);
    }

    private long sum(@Nullable FlatNode node, int below) {
        if (node == null) {
            return 0;
        }
        return sum(node.left(levels[below]), below + 1)
                + Byte.toUnsignedInt(node.value())
                + sum(node.right(levels[below]), below + 1);
    }

    int rightmost(byte[] bytes) {
        int last = -1;
        for (FlatNode node = open(bytes); node != null; node = node.right(node)) {
            last = Byte.toUnsignedInt(node.value());
        }
        return last;
    }

    long find(byte[] bytes, byte wanted) {
        return find(open(bytes), 1, wanted);
    }

    private long find(@Nullable FlatNode node, int below, byte wanted) {
        if (node == null) {
            return Route.NONE;
        }
        if (node.value() == wanted) {
            return Route.HERE;
        }
        long left = find(node.left(levels[below]), below + 1, wanted);
        return left != Route.NONE ? Route.left(left) : Route.right(find(node.right(levels[below]), below + 1, wanted));
    }

    byte[] add(byte[] bytes, int amount) {
        builder.clear();
        return finish(rebuild(open(bytes), 1, amount));
    }

    byte[] addInPlace(byte[] bytes, int amount) {
        addInPlace(open(bytes), 1, amount);
        return bytes;
    }

    private void addInPlace(@Nullable FlatNode node, int below, int amount) {
        if (node != null) {
            addInPlace(node.left(levels[below]), below + 1, amount);
            node.mutateValue((byte) (node.value() + amount));
            addInPlace(node.right(levels[below]), below + 1, amount);
        }
    }

    /** A table's parts can lie anywhere in the buffer, so a subtree has to be copied node by node. */
    byte[] swap(byte[] bytes) {
        builder.clear();
        FlatNode root = open(bytes);
        int left = rebuild(root.right(levels[1]), 2, 0);
        int right = rebuild(root.left(levels[1]), 2, 0);
        return finish(FlatNode.createFlatNode(builder, left, root.value(), right));
    }

    private int rebuild(@Nullable FlatNode node, int below, int amount) {
        if (node == null) {
            return LEAF;
        }
        // The builder writes backwards, so this order lets a reader move forwards.
        int right = rebuild(node.right(levels[below]), below + 1, amount);
        int left = rebuild(node.left(levels[below]), below + 1, amount);
        return FlatNode.createFlatNode(builder, left, (byte) (node.value() + amount), right);
    }

    byte[] write(Tree tree) {
        builder.clear();
        return finish(build(tree));
    }

    private int build(Tree tree) {
        if (!(tree instanceof Tree.Node node)) {
            return LEAF;
        }
        int right = build(node.right());
        int left = build(node.left());
        return FlatNode.createFlatNode(builder, left, node.value(), right);
    }

    /** Stores the labels that are 0 too, since a field that is left out cannot be changed. */
    byte[] writeMutable(Tree tree) {
        builder.clear();
        return finish(buildMutable(tree));
    }

    private int buildMutable(Tree tree) {
        if (!(tree instanceof Tree.Node node)) {
            return LEAF;
        }
        int right = buildMutable(node.right());
        int left = buildMutable(node.left());
        FlatNode.startFlatNode(builder);
        FlatNode.addRight(builder, right);
        FlatNode.addLeft(builder, left);
        FlatNode.addValue(builder.forceDefaults(true), node.value());
        return FlatNode.endFlatNode(builder.forceDefaults(false));
    }

    Tree read(byte[] bytes) {
        return read(open(bytes), 1);
    }

    private Tree read(@Nullable FlatNode node, int below) {
        if (node == null) {
            return new Tree.Leaf();
        }
        return new Tree.Node(
                read(node.left(levels[below]), below + 1), node.value(), read(node.right(levels[below]), below + 1));
    }

    private FlatNode open(byte[] bytes) {
        return FlatNode.getRootAsFlatNode(ByteBuffer.wrap(bytes), levels[0]);
    }

    private byte[] finish(int root) {
        builder.finish(root);
        return builder.sizedByteArray();
    }
}
