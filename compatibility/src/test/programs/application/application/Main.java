package application;

import static library.Report.*;

import dev.serialised.Serialising;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import library.*;

public final class Main {
    private static final Own OWN = new Own(Samples.BO, 2);
    private static final Holder HOLDER = new Holder(
            (byte) 1,
            Samples.POINT,
            Samples.ANN,
            new Unit(),
            Samples.TREE,
            Samples.SHAPE,
            new Pair<>(OWN, Samples.ANN, 1, OWN),
            Samples.seq(List.of(Samples.SHAPE, Shape.Blank.NOTHING)),
            Colour.GREEN,
            Samples.PRICES,
            List.of(Samples.POINT, new Point(5, 6)),
            List.of(Samples.ANN, Samples.BO),
            List.of(Samples.TREE, new Tree.Leaf()),
            List.of(new Pair<>(Samples.POINT, Samples.TREE, 2, null)),
            new Person[] {Samples.BO},
            Set.of(Samples.POINT, new Point(-5, 6)),
            Set.of(Samples.ANN, Samples.BO),
            Set.of(Samples.SHAPE, Shape.Blank.UNKNOWN),
            Set.of(Samples.seq(List.of("a", "b")), Samples.seq(List.of("a"))),
            Map.of("here", Samples.POINT, "there", new Point(7, 8)),
            Map.of(Samples.ANN, Samples.SHAPE, Samples.BO, Shape.Blank.NOTHING),
            Map.of(Samples.TREE, new Pair<>(1L, OWN, 3, 4L), new Tree.Leaf(), new Pair<>(5L, OWN, 6, null)),
            Optional.of(Samples.POINT),
            Optional.of(Samples.BO),
            Optional.of(Samples.TREE),
            Optional.of(Samples.seq(List.of(Samples.POINT))),
            null,
            Samples.SHAPE,
            -1);

    private Main() {}

    public static void main(String[] args) throws Exception {
        HolderPointer holder = examine("holder", HolderSerialiser.CODEC, HOLDER);
        show(
                "flattened",
                holder.point().x(),
                holder.person().name(),
                holder.person().age());
        show(
                "parts",
                digest(holder.person().toBytes()),
                digest(holder.pair().toBytes()),
                digest(holder.members().toBytes()));
        show(
                "look-ups",
                holder.members().contains(Samples.BO),
                holder.members().contains(holder.person()),
                holder.drawings().get(Samples.ANN),
                holder.byTree().get(holder.tree()),
                holder.paths().contains(Samples.seq(List.of("b"))));
        show("fold", holder.fold(Holder::new));
        show("factory", OwnSerialiser.run(OwnSerialiser.own(Serialising.copy(holder.person()), 1)));
        edit(holder);

        EverythingPointer everything = examine(
                "everything",
                EverythingSerialiser.CODEC,
                new Everything(
                        Samples.PRIMITIVES,
                        Samples.STANDARD,
                        Samples.VECTORS,
                        Samples.CONTAINERS,
                        Samples.NULLABLES,
                        Samples.GENERICS,
                        Samples.BOXES,
                        new Stmt(Samples.POINT, Optional.of(Samples.deepExpr(3)), Set.of())));
        show("fold", everything.fold(Everything::new));

        outlines(holder);
        topics();
    }

    private static void edit(HolderPointer holder) throws Exception {
        HolderPointer edited = HolderEditor.edit(holder, e -> {
            e.setPoint(new Point(30, 40));
            e.person().home().setY(9);
            e.people().get(1).setAge((short) 70);
            e.named().get("there").setX(80);
            e.somePerson().orElseThrow().home().setX(90);
            e.pair().setCount(2);
            ((TreeEditor.Node) e.tree()).setValue((byte) 6);
        });
        edited.validate();
        show(
                "edited",
                edited.point().x(),
                edited.person().home().y(),
                edited.people().get(1).age(),
                edited.named().get("there").x(),
                edited.somePerson().orElseThrow().home().x(),
                edited.pair().count());
        show("edited bytes", digest(edited.toBytes()));
    }

    private static void outlines(HolderPointer holder) throws Exception {
        Outline item = new Outline.Item(Samples.BO, Samples.TREE, Samples.deepExpr(2));
        outline("small outline", new Outline.Section(Samples.POINT, List.of(item, item), Samples.ANN));
        outline(
                "wide outline",
                new Outline.Section(
                        Samples.POINT, Stream.generate(() -> item).limit(2000).toList(), Samples.ANN));

        // Under 100 sections the depth runs out in the library's code, and under 1,000 in this jar's.
        Outline deep = new Outline.Item(Samples.ANN, Samples.deepTree(1000), Samples.deepExpr(600));
        for (int i = 0; i < 1000; i++) {
            if (i == 100) {
                outline("outline of deep parts", deep);
            }
            deep = new Outline.Section(new Point(i, i), List.of(deep), Samples.BO);
        }
        outline("deep outline", deep);

        show(
                "factory",
                OutlineSerialiser.run(OutlineSerialiser.section(
                        PointSerialiser.point(1, 2),
                        Serialising.list(
                                holder.people(),
                                person -> OutlineSerialiser.item(
                                        Serialising.copy(person),
                                        TreeSerialiser.node(
                                                Serialising.copy(holder.tree()), (byte) 1, TreeSerialiser.leaf()),
                                        ExprSerialiser.literal(3))),
                        PersonSerialiser.person(
                                "Cy",
                                (short) 1,
                                null,
                                Serialising.copy(holder.point()),
                                Serialising.of(List.of("z"))))));
    }

    private static void outline(String label, Outline outline) throws Exception {
        OutlineFold<Long> count = new OutlineFold<>() {
            @Override
            public Long item(Person owner, Tree tree, Expr expr) {
                return (long) ((Tree.Node) tree).value();
            }

            @Override
            public Long section(Point at, List<Long> parts, Person editor) {
                return 1 + parts.stream().mapToLong(Long::longValue).sum();
            }
        };
        OutlinePointer pointer = examine(label, OutlineSerialiser.CODEC, outline);
        agreed(
                label + ", folds",
                pointer.fold(count),
                pointer.foldParallel(count),
                OutlineSerialiser.fold(outline, count));
    }

    private static void topics() throws Exception {
        Topic topic = new Topic("first", new Seq.Nil<>(), Optional.empty());
        for (int i = 0; i < 600; i++) {
            if (i == 3) {
                examine("small topic", TopicSerialiser.CODEC, topic);
            }
            topic = i % 2 == 0
                    ? new Topic("reply", Samples.seq(List.of(topic)), Optional.empty())
                    : new Topic("pin", new Seq.Nil<>(), Optional.of(new Pair<>(Samples.POINT, topic, i, null)));
        }
        examine("deep topic", TopicSerialiser.CODEC, topic);
    }
}
