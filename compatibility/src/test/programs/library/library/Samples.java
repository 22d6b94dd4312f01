package library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.LongStream;

/** Values of the library's types. */
public final class Samples {
    public static final Point POINT = new Point(3, 4);
    public static final Person ANN = new Person("Ann", (short) 12, null, POINT, List.of("a", "é"));
    public static final Person BO = new Person("Bo 世界 😀", (short) -1, "Peep", new Point(-1, 0), List.of());
    public static final Tree TREE = new Tree.Node(new Tree.Leaf(), (byte) 5, new Tree.Leaf());
    public static final Shape SHAPE =
            new Shape.Group(List.of(new Shape.Circle(POINT, 1.5), new Shape.Label(BO, "hello"), Shape.Blank.UNKNOWN));
    public static final Primitives PRIMITIVES =
            new Primitives(true, (byte) -2, (short) 300, 'ß', Integer.MIN_VALUE, Long.MAX_VALUE, -0f, Math.PI);
    public static final Boxes BOXES = new Boxes(false, (byte) 1, (short) -2, 'x', 4, -5L, Float.NaN, 7.5);
    public static final Standard STANDARD = new Standard(
            "naïve 世界 😀",
            Colour.GREEN,
            new UUID(1, -2),
            BigInteger.TEN.pow(30).negate(),
            new BigDecimal("19.900"),
            Instant.ofEpochSecond(1_700_000_000, 5),
            Duration.ofMillis(-1500),
            LocalDate.of(2024, 2, 29),
            LocalTime.of(23, 59, 58, 7),
            LocalDateTime.of(1969, 7, 20, 20, 17),
            OffsetDateTime.parse("2020-01-02T03:04:05+05:30"),
            ZonedDateTime.parse("2021-06-01T12:00+02:00[Europe/Paris]"),
            URI.create("urn:example:a%20b"));
    public static final Vectors VECTORS = new Vectors(
            new boolean[] {true, false},
            new byte[] {1, -2},
            new short[] {3, -4},
            new char[] {'a', '世'},
            new int[] {5, -6, 7},
            LongStream.range(0, 40).map(n -> n * n).toArray(),
            new float[] {0.5f, -1},
            new double[] {1e300, -0.0},
            new long[][] {{1}, {}, {2, 3}},
            new String[] {"", "two"},
            new Point[] {POINT, new Point(5, 6)},
            new Shape[] {SHAPE, Shape.Blank.NOTHING});
    public static final Containers CONTAINERS = new Containers(
            List.of(1, -2, 3),
            List.of(POINT, new Point(5, 6)),
            List.of(ANN, BO),
            List.of(new Unit(), new Unit()),
            Set.of("pear", "apple", "😀", "\uffff"),
            Set.of(POINT, new Point(-7, 8)),
            Set.of(Colour.BLUE, Colour.RED),
            Map.of(9L, POINT, -9L, new Point(0, 1)),
            Map.of(ANN, LocalDate.of(2012, 1, 2), BO, LocalDate.of(1999, 12, 31)),
            Map.of("some", List.of(Optional.of(TREE), Optional.empty()), "none", List.of()),
            Optional.of(POINT),
            Optional.of(8L),
            Optional.of("text"),
            Optional.of(SHAPE));
    public static final Containers EMPTY = new Containers(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Set.of(),
            Set.of(),
            Set.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    public static final Nullables NULLABLES = new Nullables(
            "text",
            1,
            Colour.BLUE,
            Instant.EPOCH,
            POINT,
            TREE,
            List.of("x"),
            new byte[] {9},
            Arrays.asList("a", null),
            Collections.singletonMap("hole", null),
            new Nullables(null, null, null, null, null, null, null, null, List.of(), Map.of("p", POINT), null));
    public static final Generics GENERICS = new Generics(
            new Pair<>(POINT, "second", 1, null),
            seq(List.of(new Pair<>(Colour.RED, List.of(1L, 2L), 2, Colour.BLUE))),
            seq(List.of(new Generics(new Pair<>(POINT, "", 3, POINT), new Seq.Nil<>(), new Seq.Nil<>()))));
    public static final Prices PRICES = new Prices(
            Currency.getInstance("CHF"),
            null,
            Map.of(Currency.getInstance("CHF"), 450L, Currency.getInstance("EUR"), 470L),
            seq(List.of(Currency.getInstance("GBP"))),
            Instant.ofEpochMilli(1234));

    private Samples() {}

    public static <A> Seq<A> seq(List<A> elements) {
        Seq<A> seq = new Seq.Nil<>();
        for (A element : elements.reversed()) {
            seq = new Seq.Cons<>(element, seq);
        }
        return seq;
    }

    /** Large enough, from about 14 levels, for a parallel fold to split it. */
    public static Tree bushyTree(int levels) {
        Tree tree = new Tree.Leaf();
        for (int i = 0; i < levels; i++) {
            tree = new Tree.Node(tree, (byte) 1, tree);
        }
        return tree;
    }

    public static Tree deepTree(int levels) {
        Tree tree = new Tree.Leaf();
        for (int i = 0; i < levels; i++) {
            tree = i % 2 == 0
                    ? new Tree.Node(tree, (byte) 1, new Tree.Leaf())
                    : new Tree.Node(new Tree.Leaf(), (byte) 1, tree);
        }
        return tree;
    }

    public static Expr deepExpr(int levels) {
        Expr expr = new Expr.Literal(1);
        for (int i = 0; i < levels; i++) {
            Stmt empty = new Stmt(new Point(i, 0), Optional.empty(), Set.of());
            expr = switch (i % 5) {
                case 0 -> new Expr.Minus(new Expr.Literal(i), expr);
                case 1 -> new Expr.Block(List.of(new Stmt(POINT, Optional.of(expr), Set.of(empty)), empty), null);
                case 2 -> new Expr.Block(List.of(), expr);
                case 3 -> new Expr.Call("f", Map.of("x", expr, "y", new Expr.Literal(i)), new Expr[0]);
                default -> new Expr.Call("g", Map.of(), new Expr[] {new Expr.Literal(i), expr});
            };
        }
        return expr;
    }
}
