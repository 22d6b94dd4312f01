package dev.serialised.examples.safety.probe;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** A type with one value of it. Between them, the specimens have every kind of field. */
public record Specimen<T>(String name, Codec<T, ? extends Pointer<T>> codec, T value) {
    private static final Tree LEAF = new Tree.Leaf();
    private static final Tree SMALL_TREE =
            new Tree.Node(new Tree.Node(LEAF, (byte) 1, LEAF), (byte) 2, new Tree.Node(LEAF, (byte) -3, LEAF));
    private static final Name ANN = new Name("Ann", null);
    private static final Name BO = new Name("Bo", "Né");

    public static final List<Specimen<?>> ALL = List.of(
            new Specimen<>("tree", TreeSerialiser.CODEC, SMALL_TREE),
            new Specimen<>("scalars", ScalarsSerialiser.CODEC, scalars()),
            new Specimen<>("primitives", PrimitivesSerialiser.CODEC, primitives()),
            new Specimen<>("containers", ContainersSerialiser.CODEC, containers()),
            new Specimen<>("keyring", KeyringSerialiser.CODEC, keyring()),
            new Specimen<>("nest", NestSerialiser.CODEC, nest()),
            new Specimen<>("earlier", EarlierSerialiser.CODEC, earlier()),
            new Specimen<>("mixed", MixedSerialiser.CODEC, mixed()),
            new Specimen<>("ledger", LedgerSerialiser.CODEC, ledger()),
            new Specimen<>("point", PointSerialiser.CODEC, new Point(1, true)),
            new Specimen<>(
                    "names",
                    SeqSerialiser.codec(NameSerialiser.CODEC),
                    new Seq.Cons<>(ANN, new Seq.Cons<>(BO, new Seq.Nil<>()))));

    public static Specimen<?> named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    public byte[] message(Header header) {
        return codec.toBytes(value, header);
    }

    public byte[] body() {
        return Messages.body(message(Header.FINGERPRINT));
    }

    @Override
    public String toString() {
        return name;
    }

    private static Scalars scalars() {
        return new Scalars(
                true,
                (byte) -1,
                (short) 300,
                'é',
                70_000,
                1L << 40,
                1.5f,
                -0.0,
                Colour.BLUE,
                "a\0é€😀",
                new UUID(1, -2),
                BigInteger.valueOf(128),
                new BigDecimal("12.50"),
                Instant.ofEpochSecond(60, 5),
                Duration.ofMillis(-500),
                LocalDate.of(2020, 2, 29),
                LocalTime.NOON,
                LocalDateTime.MAX,
                OffsetDateTime.parse("2020-01-01T00:00+01:00"),
                ZonedDateTime.parse("2020-10-25T02:30+01:00[Europe/Paris]"),
                URI.create("a://b/c%20?d#e"));
    }

    private static Primitives primitives() {
        return new Primitives(
                new boolean[] {true, false},
                new byte[] {1, 2, 3},
                new short[] {-1},
                new char[] {'a', '\ud800'},
                new int[] {1, 2},
                new long[] {Long.MIN_VALUE},
                new float[] {Float.NaN, 1},
                new double[] {2.5},
                "end");
    }

    private static Containers containers() {
        Point point = new Point(-4, true);
        return new Containers(
                BO,
                point,
                Optional.empty(),
                point,
                Optional.of(Optional.of("")),
                List.of(point, new Point(0, false)),
                Arrays.asList("a", null, ""),
                List.of(new Unit(), new Unit()),
                List.of(List.of(), List.of(Colour.RED, Colour.BLUE)),
                new Name[] {ANN, BO},
                Set.of("a", "ab", "😀"),
                Set.of(point, new Point(1, false)),
                Map.of(1, point, 2, point),
                Map.of(ANN, List.of(Optional.of(SMALL_TREE), Optional.empty()), BO, List.of()),
                new Foreign<>(ANN),
                new Pair<>(point, new Seq.Cons<>(1, new Seq.Nil<>())),
                new Unit());
    }

    private static Keyring keyring() {
        return new Keyring(
                Set.of(-0.0, 0.0, Double.POSITIVE_INFINITY, Double.NaN),
                Set.of(-1f, Float.NaN),
                Set.of(new BigDecimal("1.0"), new BigDecimal("1.00"), new BigDecimal("1e9")),
                Set.of(BigInteger.valueOf(-129), BigInteger.ZERO),
                Set.of(new UUID(0, 1), new UUID(-1, 0)),
                Set.of(URI.create("a://b"), URI.create("a://c")),
                Set.of(OffsetDateTime.parse("2020-01-01T01:00+01:00"), OffsetDateTime.parse("2020-01-01T00:00Z")),
                Set.of(ZonedDateTime.parse("2020-01-01T00:00Z"), ZonedDateTime.parse("2020-01-01T00:00Z[UTC]")),
                Set.of(List.of(), List.of('a'), List.of('a', 'b')),
                Set.of(Optional.empty(), Optional.of(Colour.RED)),
                Set.of(Set.of((byte) 1), Set.of((byte) 1, (byte) 2)),
                Set.of(new Unit()),
                Set.of(new Foreign<>(ANN), new Foreign<>(BO)),
                Map.of(LEAF, true, SMALL_TREE, false));
    }

    private static Nest nest() {
        Nest end = new Nest.End();
        Nest left = new Nest.Left(end, (byte) 1);
        return new Nest.Listed(List.of(
                new Nest.Right((byte) 2, left),
                new Nest.Arrayed(new Nest[] {end, left}),
                new Nest.Maybe(Optional.of(new Nest.OrNull(null))),
                new Nest.OrNull(new Nest.Maybe(Optional.empty())),
                new Nest.Members(Set.of(end, left, new Nest.Left(end, (byte) 2))),
                new Nest.Keyed(Map.of(end, (byte) 1, left, (byte) 2)),
                new Nest.Valued(Map.of("a", end, "b", left)),
                new Nest.Chained(new Seq.Cons<>(left, new Seq.Nil<>())),
                new Nest.Paired(new Pair<>(left, "p")),
                new Nest.Adapted(new Foreign<>(left))));
    }

    private static Mixed mixed() {
        Point point = new Point(3, true);
        Mixed.Tight tight = new Mixed.Tight("l", (byte) 1, null);
        Mixed.Tight wide = new Mixed.Tight("w".repeat(260), (byte) 2, "r");
        Mixed.Loose last = new Mixed.Loose("h", tight, List.of("a", ""), Optional.of(new Mixed.Stop()), (short) 4);
        Mixed keyed = new Mixed.Keyed(
                Map.of(last, tight, new Mixed.Loose("", tight, List.of(), Optional.empty(), (short) 0), wide),
                Map.of("p", point, "q", point),
                Set.of(tight, new Mixed.Tight("l", (byte) 1, "")),
                List.of(new Unit(), new Unit()));
        Mixed.Loose first = new Mixed.Loose("f", tight, List.of("b"), Optional.of(keyed), (short) 5);
        return new Mixed.Both(first, 7, tight, List.of("c", "de"), point, last);
    }

    /** Its entries take two bytes, and those of the one inside take one. */
    private static Ledger ledger() {
        Ledger first = new Ledger((byte) 1, "", null, ANN, new int[0], Optional.empty(), List.of(), "s");
        return new Ledger((byte) 2, "t".repeat(220), "é", BO, new int[] {7}, Optional.of(first), List.of("a", ""), "");
    }

    private static Earlier earlier() {
        return new Earlier(
                (short) -2,
                BO,
                Set.of(new Pair<>((byte) -1, "a"), new Pair<>((byte) 1, "")),
                Map.of(-1, LEAF, 1, SMALL_TREE),
                List.of(1, 2),
                "gone");
    }
}
