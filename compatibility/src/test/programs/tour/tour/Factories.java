package tour;

import static library.Report.*;

import dev.serialised.Codec;
import dev.serialised.Pointer;
import dev.serialised.Serialising;
import library.*;

/** Writes each sample again from its pointer, with no record in between. */
final class Factories {
    private Factories() {}

    static void run() throws Exception {
        PrimitivesPointer p = PrimitivesSerialiser.serialise(Samples.PRIMITIVES);
        rewritten(
                p,
                PrimitivesSerialiser.CODEC,
                PrimitivesSerialiser.primitives(p.z(), p.b(), p.s(), p.c(), p.i(), p.l(), p.f(), p.d()));

        BoxesPointer b = BoxesSerialiser.serialise(Samples.BOXES);
        rewritten(
                b,
                BoxesSerialiser.CODEC,
                BoxesSerialiser.boxes(b.z(), b.b(), b.s(), b.c(), b.i(), b.l(), b.f(), b.d()));

        StandardPointer s = StandardSerialiser.serialise(Samples.STANDARD);
        rewritten(
                s,
                StandardSerialiser.CODEC,
                StandardSerialiser.standard(
                        s.text(),
                        s.colour(),
                        s.id(),
                        s.integer(),
                        s.decimal(),
                        s.instant(),
                        s.duration(),
                        s.date(),
                        s.time(),
                        s.local(),
                        s.offset(),
                        s.zoned(),
                        s.uri()));

        VectorsPointer v = VectorsSerialiser.serialise(Samples.VECTORS);
        rewritten(
                v,
                VectorsSerialiser.CODEC,
                VectorsSerialiser.vectors(
                        Serialising.copy(v.z()),
                        Serialising.of(v.b().toArray()),
                        Serialising.copy(v.s()),
                        Serialising.of(v.c().toArray()),
                        Serialising.copy(v.i()),
                        Serialising.copy(v.l()),
                        Serialising.copy(v.f()),
                        Serialising.copy(v.d()),
                        Serialising.array(v.matrix(), Serialising::copy),
                        Serialising.array(v.words(), Serialising::of),
                        Serialising.copy(v.points()),
                        Serialising.array(v.shapes(), Serialising::copy)));

        ContainersPointer c = ContainersSerialiser.serialise(Samples.CONTAINERS);
        rewritten(
                c,
                ContainersSerialiser.CODEC,
                ContainersSerialiser.containers(
                        Serialising.list(c.numbers(), Serialising::of),
                        Serialising.list(c.points(), Factories::point),
                        Serialising.list(c.people(), Factories::person),
                        Serialising.list(c.units(), unit -> UnitSerialiser.unit()),
                        Serialising.set(c.words(), Serialising::of),
                        Serialising.set(c.places(), Factories::point),
                        Serialising.copy(c.colours()),
                        Serialising.map(
                                c.byId().entrySet(),
                                entry -> Serialising.of(entry.getKey()),
                                entry -> point(entry.getValue())),
                        Serialising.map(
                                c.birthdays().entrySet(),
                                entry -> person(entry.getKey()),
                                entry -> Serialising.of(entry.getValue())),
                        Serialising.copy(c.nested()),
                        Serialising.optional(c.point(), Factories::point),
                        Serialising.of(c.number()),
                        Serialising.optional(c.text(), Serialising::of),
                        Serialising.optional(c.shape(), Serialising::copy)));

        NullablesPointer n = NullablesSerialiser.serialise(Samples.NULLABLES);
        rewritten(n, NullablesSerialiser.CODEC, nullables(n));

        PricesPointer prices = PricesSerialiser.serialise(Samples.PRICES);
        rewritten(
                prices,
                PricesSerialiser.CODEC,
                PricesSerialiser.prices(
                        prices.home(),
                        prices.second(),
                        Serialising.copy(prices.cents()),
                        Serialising.copy(prices.earlier()),
                        prices.at()));

        GenericsPointer g = GenericsSerialiser.serialise(Samples.GENERICS);
        rewritten(
                g,
                GenericsSerialiser.CODEC,
                GenericsSerialiser.generics(
                        PairSerialiser.pair(
                                point(g.pair().first()),
                                Serialising.of(g.pair().second()),
                                g.pair().count(),
                                null),
                        Serialising.copy(g.pairs()),
                        SeqSerialiser.cons(
                                Serialising.copy(((SeqPointer.Cons<Generics, GenericsPointer>) g.children()).head()),
                                SeqSerialiser.nil())));

        TreePointer deep = TreeSerialiser.serialise(Samples.deepTree(5000));
        rewritten(deep, TreeSerialiser.CODEC, tree(deep));
    }

    private static <T> void rewritten(Pointer<T> original, Codec<T, ? extends Pointer<T>> codec, Serialising<T> process)
            throws Exception {
        Pointer<T> again = codec.run(process);
        show("factory", again.equals(original), digest(again.toBytes()));
    }

    private static Serialising<Point> point(PointPointer point) {
        return PointSerialiser.point(point.x(), point.y());
    }

    private static Serialising<Person> person(PersonPointer p) {
        return PersonSerialiser.person(
                p.name(), p.age(), p.nickname(), Serialising.copy(p.home()), Serialising.copy(p.tags()));
    }

    private static Serialising<Nullables> nullables(NullablesPointer n) {
        return NullablesSerialiser.nullables(
                n.text(),
                n.number(),
                n.colour(),
                n.instant(),
                copy(n.point()),
                copy(n.tree()),
                copy(n.list()),
                copy(n.raw()),
                Serialising.list(n.gaps(), Serialising::of),
                Serialising.copy(n.holes()),
                n.next() == null ? null : nullables(n.next()));
    }

    private static <T> Serialising<T> copy(Pointer<T> pointer) {
        return pointer == null ? null : Serialising.copy(pointer);
    }

    private static Serialising<Tree> tree(TreePointer tree) {
        return switch (tree) {
            case TreePointer.Leaf leaf -> TreeSerialiser.leaf();
            case TreePointer.Node node ->
                TreeSerialiser.node(() -> tree(node.left()), node.value(), () -> tree(node.right()));
        };
    }
}
