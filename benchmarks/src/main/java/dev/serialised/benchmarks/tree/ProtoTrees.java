package dev.serialised.benchmarks.tree;

import peers.proto.ProtoNode;

/** The programs on protobuf's own messages, and the conversions between those and records. */
final class ProtoTrees {
    private ProtoTrees() {}

    static ProtoNode of(Tree.Node node) {
        ProtoNode.Builder builder = ProtoNode.newBuilder().setValue(Byte.toUnsignedInt(node.value()));
        if (node.left() instanceof Tree.Node left) {
            builder.setLeft(of(left));
        }
        if (node.right() instanceof Tree.Node right) {
            builder.setRight(of(right));
        }
        return builder.build();
    }

    static Tree records(ProtoNode node) {
        return new Tree.Node(
                node.hasLeft() ? records(node.getLeft()) : new Tree.Leaf(),
                (byte) node.getValue(),
                node.hasRight() ? records(node.getRight()) : new Tree.Leaf());
    }

    static long sum(ProtoNode node) {
        return (node.hasLeft() ? sum(node.getLeft()) : 0)
                + node.getValue()
                + (node.hasRight() ? sum(node.getRight()) : 0);
    }

    static int rightmost(ProtoNode root) {
        ProtoNode node = root;
        while (node.hasRight()) {
            node = node.getRight();
        }
        return node.getValue();
    }

    static long find(ProtoNode node, byte wanted) {
        if ((byte) node.getValue() == wanted) {
            return Route.HERE;
        }
        long left = node.hasLeft() ? find(node.getLeft(), wanted) : Route.NONE;
        if (left != Route.NONE) {
            return Route.left(left);
        }
        return node.hasRight() ? Route.right(find(node.getRight(), wanted)) : Route.NONE;
    }

    static ProtoNode add(ProtoNode node, int amount) {
        ProtoNode.Builder builder = ProtoNode.newBuilder().setValue((node.getValue() + amount) & 0xff);
        if (node.hasLeft()) {
            builder.setLeft(add(node.getLeft(), amount));
        }
        if (node.hasRight()) {
            builder.setRight(add(node.getRight(), amount));
        }
        return builder.build();
    }

    static ProtoNode swap(ProtoNode node) {
        ProtoNode.Builder builder = ProtoNode.newBuilder().setValue(node.getValue());
        if (node.hasRight()) {
            builder.setLeft(node.getRight());
        }
        if (node.hasLeft()) {
            builder.setRight(node.getLeft());
        }
        return builder.build();
    }
}
