package tour;

import static library.Report.*;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.ListPointer;
import dev.serialised.MapPointer;
import dev.serialised.SetPointer;
import dev.serialised.Utf8;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import library.*;

final class Reading {
    private Reading() {}

    static void run() throws Exception {
        examine("unit", UnitSerialiser.CODEC, new Unit());
        examine("primitives", PrimitivesSerialiser.CODEC, Samples.PRIMITIVES);
        examine("boxes", BoxesSerialiser.CODEC, Samples.BOXES);
        examine("nullables", NullablesSerialiser.CODEC, Samples.NULLABLES);
        examine("empty", ContainersSerialiser.CODEC, Samples.EMPTY);
        examine("small tree", TreeSerialiser.CODEC, Samples.TREE);
        examine("small expr", ExprSerialiser.CODEC, Samples.deepExpr(5));
        examine("generics", GenericsSerialiser.CODEC, Samples.GENERICS);
        show("bare", digest(TreeSerialiser.toBytes(Samples.TREE, Header.BARE)));
        show("shape", describe(examine("shape", ShapeSerialiser.CODEC, Samples.SHAPE)));

        Utf8 text =
                examine("standard", StandardSerialiser.CODEC, Samples.STANDARD).textUtf8();
        show("utf8", text, text.byteSize(), text.contentEquals("naïve 世界 😀"), text.startsWith(Utf8.of("naï")));

        VectorsPointer v = examine("vectors", VectorsSerialiser.CODEC, Samples.VECTORS);
        show("elements", v.z().get(0), v.b().get(1), v.s().get(1), v.c().get(1), v.i().get(2), v.l().get(39));
        show(
                "elements",
                v.f().get(0),
                v.d().get(0),
                v.matrix().get(2).get(1),
                v.words().get(1),
                v.points().get(1).y());

        ContainersPointer c = examine("containers", ContainersSerialiser.CODEC, Samples.CONTAINERS);
        ListPointer<Point, PointPointer> points = c.points();
        SetPointer<Point, PointPointer> places = c.places();
        MapPointer<Person, LocalDate, PersonPointer, LocalDate> birthdays = c.birthdays();
        show(
                "look-ups",
                c.words().contains("pear"),
                c.words().contains("plum"),
                c.byId().get(-9L),
                c.byId().get(1L));
        show("look-ups", places.contains(Samples.POINT), places.contains(points.get(1)), birthdays.get(Samples.BO));
        show(
                "views",
                digest(points.toBytes()),
                digest(places.toBytes()),
                digest(birthdays.toBytes()),
                places.deserialise());

        PricesPointer prices = examine("prices", PricesSerialiser.CODEC, Samples.PRICES);
        show("adapted key", prices.cents().get(prices.home()));

        genericRoots();
        show(
                "null",
                outcome(() -> PersonSerialiser.toBytes(new Person(null, (short) 0, null, Samples.POINT, List.of()))));
        show(
                "surrogate",
                outcome(() ->
                        PersonSerialiser.toBytes(new Person("", (short) 0, null, Samples.POINT, List.of("\ud800")))));
    }

    private static void genericRoots() throws Exception {
        examine("list root", Codecs.list(ShapeSerialiser.CODEC), List.of(Samples.SHAPE));
        examine(
                "map root",
                Codecs.map(PointSerialiser.CODEC, PersonSerialiser.CODEC),
                Map.of(Samples.POINT, Samples.BO));
        examine(
                "pair root",
                PairSerialiser.codec(
                        Codecs.enumOf(Colour.values()), Codecs.adapted(new Prices.AsCode(), Codecs.STRING)),
                new Pair<>(Colour.BLUE, Currency.getInstance("JPY"), 2, Colour.RED));
        byte[] people = SeqSerialiser.toBytes(Samples.seq(List.of(Samples.ANN, Samples.BO)), PersonSerialiser.CODEC);
        show("last", last(SeqPointer.from(people, PersonSerialiser.CODEC)).map(PersonPointer::name));
    }

    private static <A, P> Optional<P> last(SeqPointer<A, P> seq) {
        return switch (seq) {
            case SeqPointer.Nil<A, P> nil -> Optional.empty();
            case SeqPointer.Cons<A, P> cons -> last(cons.tail()).or(() -> Optional.of(cons.head()));
        };
    }

    private static String describe(ShapePointer shape) {
        return switch (shape.view()) {
            case ShapeView.Circle(PointPointer centre, double radius) -> centre.x() + "~" + radius;
            case ShapeView.Label(PersonPointer author, String text) -> author.nickname() + " says " + text;
            case ShapeView.Group(var shapes) ->
                shapes.stream().map(Reading::describe).toList().toString();
            default -> shape.deserialise().toString();
        };
    }
}
