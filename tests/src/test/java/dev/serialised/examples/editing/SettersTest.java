package dev.serialised.examples.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Adapter;
import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.examples.editing.Editable.Board;
import dev.serialised.examples.editing.Editable.Label;
import dev.serialised.examples.editing.Editable.Leaf;
import dev.serialised.examples.editing.Editable.Node;
import dev.serialised.examples.editing.Editable.Pair;
import dev.serialised.examples.editing.Editable.Point;
import dev.serialised.examples.editing.Editable.Slot;
import dev.serialised.examples.editing.Editable.Tree;
import dev.serialised.examples.types.RoundTrip;
import dev.serialised.generic.GenericPointer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** An edit gives the very bytes that writing the changed value would. */
class SettersTest {
    enum Mode {
        OFF,
        ON
    }

    static final class YearAdapter implements Adapter<Year, Integer> {
        @Override
        public Integer toStored(Year year) {
            return year.getValue();
        }

        @Override
        public Year fromStored(Integer stored) {
            return Year.of(stored);
        }
    }

    @Serialised(name = "Fixed", editable = true, adapters = YearAdapter.class)
    record Fixed(
            String before,
            boolean z,
            byte b,
            short s,
            char c,
            int i,
            long j,
            float f,
            double d,
            Integer box,
            Mode mode,
            UUID id,
            Instant instant,
            OffsetDateTime offset,
            Optional<Short> optional,
            @Nullable Long nullable,
            Point point,
            Year year,
            String after) {}

    @Serialised(name = "Vectors", editable = true)
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Vectors(
            boolean[] z, byte[] b, short[] s, char[] c, int[] i, long[] j, float[] f, double[] d, int[][] rows) {}

    private static final Fixed LOW = new Fixed(
            "é",
            false,
            (byte) 1,
            (short) 2,
            'c',
            4,
            5,
            6,
            7,
            8,
            Mode.OFF,
            new UUID(0, 1),
            Instant.MIN,
            OffsetDateTime.MIN,
            Optional.empty(),
            -1L,
            new Point(1, 2),
            Year.of(1),
            "z");
    private static final Fixed HIGH = new Fixed(
            "é",
            true,
            (byte) -1,
            (short) -2,
            '€',
            -4,
            -5,
            -0f,
            Double.NaN,
            -8,
            Mode.ON,
            new UUID(-1, -2),
            Instant.MAX,
            OffsetDateTime.MAX,
            Optional.of((short) -1),
            null,
            new Point(-1, -2),
            Year.of(-1),
            "z");

    static void increment(TreeEditor tree) {
        Deque<TreeEditor> waiting = new ArrayDeque<>(List.of(tree));
        while (!waiting.isEmpty()) {
            switch (waiting.pop()) {
                case TreeEditor.Leaf leaf -> {}
                case TreeEditor.Node node -> {
                    node.setValue((byte) (node.value() + 1));
                    waiting.push(node.left());
                    waiting.push(node.right());
                }
            }
        }
    }

    @Test
    void everyFixedKindOfComponent() {
        assertThat(FixedEditor.edit(FixedSerialiser.serialise(LOW), e -> setAll(e, HIGH)))
                .isEqualTo(FixedSerialiser.serialise(HIGH));
        assertThat(FixedEditor.edit(FixedSerialiser.serialise(HIGH), e -> setAll(e, LOW)))
                .isEqualTo(FixedSerialiser.serialise(LOW));
    }

    @Test
    void everyKindOfPrimitiveArray() {
        VectorsPointer zeros = VectorsSerialiser.serialise(new Vectors(
                new boolean[2],
                new byte[2],
                new short[2],
                new char[2],
                new int[2],
                new long[2],
                new float[2],
                new double[2],
                new int[2][1]));

        VectorsPointer edited = VectorsEditor.edit(zeros, e -> {
            e.z().set(1, true);
            e.b().set(0, (byte) -1);
            e.s().set(0, (short) -2);
            e.c().set(1, '€');
            e.i().set(0, -3);
            e.j().set(1, -4);
            e.f().set(0, -5);
            e.d().set(1, -6);
            e.rows().get(1).set(0, 7);
            assertThat(List.<Object>of(
                            e.z().get(1),
                            e.b().get(0),
                            e.s().get(0),
                            e.c().get(1),
                            e.i().get(0),
                            e.j().get(1),
                            e.f().get(0),
                            e.d().get(1),
                            e.d().size()))
                    .containsExactly(true, (byte) -1, (short) -2, '€', -3, -4L, -5f, -6d, 2);
            assertThatThrownBy(() -> e.i().set(2, 9)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> e.i().set(-1, 9)).isInstanceOf(IndexOutOfBoundsException.class);
        });

        assertThat(edited)
                .isEqualTo(VectorsSerialiser.serialise(new Vectors(
                        new boolean[] {false, true},
                        new byte[] {-1, 0},
                        new short[] {-2, 0},
                        new char[] {0, '€'},
                        new int[] {-3, 0},
                        new long[] {0, -4},
                        new float[] {-5, 0},
                        new double[] {0, -6},
                        new int[][] {{0}, {7}})));
    }

    @Test
    void editorsReachThroughContainers() {
        Point p = new Point(1, 1);

        BoardPointer edited = BoardEditor.edit(BoardSerialiser.serialise(Editable.board()), e -> {
            e.label().setSize(2);
            e.path().get(1).setX(3);
            e.moves().get(PointSerialiser.serialise(new Point(2, 2))).setY(4);
            e.goal().orElseThrow().setX(5);
            e.start().setX(6);
            e.slot().setPoint(Optional.empty());
            e.pair().setFirst(new Point(7, 7));
            e.scores().set(1, 8);
            increment(e.tree());
        });

        Board expected = new Board(
                new Label("text", 2, "font"),
                List.of(p, new Point(3, 1)),
                Map.of(p, p, new Point(2, 2), new Point(1, 4)),
                Set.of(p),
                Optional.of(new Point(5, 1)),
                new Point(6, 1),
                new Slot(Optional.empty()),
                new Pair<>(new Point(7, 7), Optional.of(p)),
                new int[] {1, 8},
                new Node(new Leaf(), (byte) 2, new Leaf()));
        assertThat(edited).isEqualTo(RoundTrip.check(BoardSerialiser.CODEC, expected));
        assertThat(GenericPointer.from(edited.toBytes())
                        .get("start")
                        .get(0)
                        .get("x")
                        .deserialise())
                .isEqualTo(6);
    }

    @Test
    void aGenericSetterNeedsAFixedArgument() {
        var pair = PairSerialiser.serialise(new Pair<>("text", 1), Codecs.STRING, Codecs.INT);

        assertThat(PairEditor.edit(pair, e -> e.setSecond(e.second() + 1)).deserialise())
                .isEqualTo(new Pair<>("text", 2));
        assertThatThrownBy(() -> PairEditor.edit(pair, e -> e.setFirst("same")))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("cannot be set in place");
    }

    @Test
    void aRefusedValueChangesNothing() {
        FixedPointer low = FixedSerialiser.serialise(LOW);

        assertThat(FixedEditor.edit(low, e -> {
                    assertThatThrownBy(() -> e.setBox(null)).isInstanceOf(SerialisedException.class);
                    assertThatThrownBy(() -> e.setMode(null)).isInstanceOf(SerialisedException.class);
                    assertThatThrownBy(() -> e.setPoint(null)).isInstanceOf(SerialisedException.class);
                    assertThatThrownBy(() -> e.setOptional(null)).isInstanceOf(SerialisedException.class);
                }))
                .isEqualTo(low);
    }

    @Test
    void aDeepTree() {
        Tree before = new Leaf();
        Tree after = new Leaf();
        for (int i = 0; i < 100_000; i++) {
            before = new Node(before, (byte) i, new Leaf());
            after = new Node(after, (byte) (i + 1), new Leaf());
        }

        assertThat(TreeEditor.edit(TreeSerialiser.serialise(before), SettersTest::increment))
                .isEqualTo(TreeSerialiser.serialise(after));
    }

    private static void setAll(FixedEditor e, Fixed to) {
        e.setYear(to.year());
        e.setPoint(to.point());
        e.setNullable(to.nullable());
        e.setOptional(to.optional());
        e.setOffset(to.offset());
        e.setInstant(to.instant());
        e.setId(to.id());
        e.setMode(to.mode());
        e.setBox(to.box());
        e.setD(to.d());
        e.setF(to.f());
        e.setJ(to.j());
        e.setI(to.i());
        e.setC(to.c());
        e.setS(to.s());
        e.setB(to.b());
        e.setZ(to.z());
        assertThat(new Fixed(
                        e.before(),
                        e.z(),
                        e.b(),
                        e.s(),
                        e.c(),
                        e.i(),
                        e.j(),
                        e.f(),
                        e.d(),
                        e.box(),
                        e.mode(),
                        e.id(),
                        e.instant(),
                        e.offset(),
                        e.optional(),
                        e.nullable(),
                        new Point(e.point().x(), e.point().y()),
                        e.year(),
                        e.after()))
                .isEqualTo(to);
    }
}
