package tour;

import static library.Report.*;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import library.*;

final class Editing {
    private Editing() {}

    static void run() throws Exception {
        show(
                "edited point",
                PointEditor.edit(PointSerialiser.serialise(Samples.POINT), point -> point.setX(point.x() * 10)));
        scalars();
        containers();
        targets();
    }

    private static void scalars() {
        show("edited", PrimitivesEditor.edit(PrimitivesSerialiser.serialise(Samples.PRIMITIVES), e -> {
            e.setZ(!e.z());
            e.setB((byte) (e.b() + 1));
            e.setS((short) (e.s() + 1));
            e.setC((char) (e.c() + 1));
            e.setI(e.i() + 1);
            e.setL(e.l() - 1);
            e.setF(e.f() + 1);
            e.setD(e.d() * 2);
        }));
        show("edited", BoxesEditor.edit(BoxesSerialiser.serialise(Samples.BOXES), e -> e.setL(e.l() + e.i())));
        show("edited", StandardEditor.edit(StandardSerialiser.serialise(Samples.STANDARD), e -> {
            e.setColour(Colour.BLUE);
            e.setId(new UUID(e.text().length(), e.id().getMostSignificantBits()));
            e.setInstant(e.instant().plusSeconds(1));
            e.setDuration(e.duration().negated());
            e.setDate(e.date().plusDays(1));
            e.setTime(e.time().plusSeconds(3));
            e.setLocal(e.local().plusYears(1));
            e.setOffset(e.zoned().toOffsetDateTime());
        }));
        show(
                "edited",
                PricesEditor.edit(
                        PricesSerialiser.serialise(Samples.PRICES),
                        e -> e.setAt(e.at().plusMillis(e.cents().get(e.home())))));
    }

    private static void containers() {
        show("edited", VectorsEditor.edit(VectorsSerialiser.serialise(Samples.VECTORS), e -> {
            e.z().set(1, e.z().get(0));
            e.b().set(1, e.b().get(0));
            e.s().set(1, e.s().get(0));
            e.c().set(1, e.c().get(0));
            e.i().set(1, e.i().size());
            e.l().set(1, e.l().get(39));
            e.f().set(1, e.f().get(0));
            e.d().set(1, e.d().get(0));
            e.matrix().get(2).set(0, 99);
            e.points().get(1).setY(-1);
        }));
        show("edited", ContainersEditor.edit(ContainersSerialiser.serialise(Samples.CONTAINERS), e -> {
            e.people().get(1).home().setX(e.numbers().get(2));
            e.people().get(0).setHome(new Point(8, 9));
            e.byId().get(9L).setY(e.words().size());
            e.point().orElseThrow().setX(0);
            e.setNumber(Optional.empty());
            increment(e.nested().get("some").get(0).orElseThrow());
        }));
        show("edited", NullablesEditor.edit(NullablesSerialiser.serialise(Samples.NULLABLES), e -> {
            e.next().setNumber(e.number());
            e.next().setPoint(new Point(1, 1));
            e.setColour(null);
            e.raw().set(0, (byte) 1);
        }));
        show("edited", GenericsEditor.edit(GenericsSerialiser.serialise(Samples.GENERICS), e -> {
            e.pair().setFirst(new Point(e.pair().first().y(), 0));
            e.pair().setCount(7);
        }));
    }

    private static void targets() throws Exception {
        byte[] bytes = TreeSerialiser.toBytes(Samples.bushyTree(2));
        TreeEditor.editInPlace(bytes, Editing::increment);
        TreeEditor.editInPlace(ByteBuffer.wrap(bytes), Editing::increment);
        Path file = Files.write(Path.of("edited.bin"), bytes);
        TreeEditor.editInPlace(file, Editing::increment);
        show("edited in place", TreePointer.read(file));

        List<PointEditor> escaped = new ArrayList<>();
        PointEditor.edit(PointSerialiser.serialise(Samples.POINT), escaped::add);
        show("escaped editor", outcome(() -> escaped.get(0).x()));
    }

    private static void increment(TreeEditor tree) {
        switch (tree) {
            case TreeEditor.Leaf leaf -> {}
            case TreeEditor.Node node -> {
                node.setValue((byte) (node.value() + 1));
                increment(node.left());
                increment(node.right());
            }
        }
    }
}
