package dev.serialised.benchmarks.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.benchmarks.Answer;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.RecordCodec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import peers.proto.ProtoNode;

class TreeAnswersTest {
    private static final int DEPTH = 9;

    /** The 511 labels are 0 to 255, and then 0 to 254. */
    private static final long SUM = 255 * 256 - 255;

    @Test
    void labelsRunDepthFirst() {
        Tree leaf = new Tree.Leaf();
        assertThat(Shape.FULL.grow(2))
                .isEqualTo(new Tree.Node(
                        new Tree.Node(leaf, (byte) 1, leaf), (byte) 0, new Tree.Node(leaf, (byte) 2, leaf)));
    }

    @ParameterizedTest
    @EnumSource(names = {"FULL", "RANDOM"})
    void readersAgree(Shape shape) throws Exception {
        Tree tree = shape.grow(DEPTH);
        long route = HeapTrees.find(tree, (byte) 120);
        assertThat(follow(tree, route)).isEqualTo((byte) 120);

        Answer.assertAll(answers(TreeSum.class, shape), SUM);
        Answer.assertAll(answers(TreeMappedSum.class, shape), SUM);
        Answer.assertAll(answers(TreeRightmost.class, shape), shape == Shape.FULL ? 254 : HeapTrees.rightmost(tree));
        Answer.assertAll(answers(TreeFind.class, shape), route);
        Answer.assertAll(answers(TreeDeserialise.class, shape), TreeAnswersTest::tree, tree);
    }

    @ParameterizedTest
    @EnumSource(names = {"FULL", "RANDOM"})
    void writersAgree(Shape shape) throws Exception {
        Tree.Node tree = (Tree.Node) shape.grow(DEPTH);
        Tree swapped = new Tree.Node(tree.right(), tree.value(), tree.left());
        List<Answer> swaps = answers(TreeSwap.class, shape).stream()
                .filter(answer -> answer.contender() != Contender.RAW)
                .toList();

        Answer.assertAll(answers(TreeSerialise.class, shape), TreeAnswersTest::tree, tree);
        Answer.assertAll(answers(TreeMapping.class, shape), TreeAnswersTest::tree, HeapTrees.add(tree, 100));
        Answer.assertAll(swaps, TreeAnswersTest::tree, swapped);
    }

    @ParameterizedTest
    @EnumSource
    void parallelFoldAgrees(Shape shape) throws Exception {
        List<Answer> answers = Answer.of(TreeParallel.class, workload -> {
            workload.depth = DEPTH + 6;
            workload.shape = shape;
        });
        Answer.assertAll(answers, 64L * 255 * 256 - 255);
    }

    @Test
    void parallelFoldOfAListAgrees() throws Exception {
        Answer.assertAll(Answer.of(ListParallel.class, workload -> workload.length = 20_000), 10_000L * 19_999);
    }

    @Test
    void streamedTreeHasTheSameLabels() throws Exception {
        Answer.assertAll(Answer.of(TreeScale.class, workload -> workload.nodes = 511), SUM);
    }

    private static List<Answer> answers(Class<? extends TreeWorkload> type, Shape shape) throws Exception {
        return Answer.of(type, workload -> {
            workload.depth = DEPTH;
            workload.shape = shape;
        });
    }

    private static byte follow(Tree tree, long route) {
        Tree.Node node = (Tree.Node) tree;
        return route == Route.HERE ? node.value() : follow(route % 2 == 0 ? node.left() : node.right(), route / 2);
    }

    private static Object tree(Answer answer) {
        return switch (answer.value()) {
            case Pointer<?> pointer -> pointer.deserialise();
            case ProtoNode node -> ProtoTrees.records(node);
            case byte[] bytes -> decode(answer.contender(), bytes);
            default -> answer.value();
        };
    }

    private static Tree decode(Contender contender, byte[] bytes) {
        try {
            return switch (contender) {
                case FLAT_BUFFERS -> new FlatTrees().read(bytes);
                case PROTOBUF -> ProtoTrees.records(ProtoNode.parseFrom(bytes));
                default ->
                    RecordCodec.of(contender, TreeSerialiser.CODEC, Header.NAMED, Tree.class)
                            .read(bytes);
            };
        } catch (InvalidProtocolBufferException failure) {
            throw new AssertionError(failure);
        }
    }
}
