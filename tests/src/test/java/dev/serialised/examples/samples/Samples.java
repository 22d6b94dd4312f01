package dev.serialised.examples.samples;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.examples.samples.Frozen.Adapted;
import dev.serialised.examples.samples.Frozen.Boxes;
import dev.serialised.examples.samples.Frozen.Card;
import dev.serialised.examples.samples.Frozen.Circle;
import dev.serialised.examples.samples.Frozen.Cons;
import dev.serialised.examples.samples.Frozen.Containers;
import dev.serialised.examples.samples.Frozen.Enums;
import dev.serialised.examples.samples.Frozen.Generics;
import dev.serialised.examples.samples.Frozen.Group;
import dev.serialised.examples.samples.Frozen.Leaf;
import dev.serialised.examples.samples.Frozen.Marker;
import dev.serialised.examples.samples.Frozen.Name;
import dev.serialised.examples.samples.Frozen.Nested;
import dev.serialised.examples.samples.Frozen.Nil;
import dev.serialised.examples.samples.Frozen.Node;
import dev.serialised.examples.samples.Frozen.Optionals;
import dev.serialised.examples.samples.Frozen.Pair;
import dev.serialised.examples.samples.Frozen.Point;
import dev.serialised.examples.samples.Frozen.Primitives;
import dev.serialised.examples.samples.Frozen.Ring;
import dev.serialised.examples.samples.Frozen.Seq;
import dev.serialised.examples.samples.Frozen.Suit;
import dev.serialised.examples.samples.Frozen.Tree;
import dev.serialised.examples.samples.Frozen.Unit;
import dev.serialised.examples.samples.Frozen.Values;
import dev.serialised.examples.samples.Frozen.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The stored files that pin format versions 1 and 2. A file never changes once it is committed. */
public final class Samples {
    /** A file among the resources, and what it holds. Every codec here opens to a {@link Pointer}. */
    public record Sample<T>(String file, Header header, Codec<T, ? extends Pointer<T>> codec, T value) {
        /** A fresh copy of the file's bytes. */
        public byte[] bytes() {
            return resource(file);
        }

        @Override
        public String toString() {
            return file;
        }
    }

    private Samples() {}

    /** Every sample value, once for each header that it can have. */
    public static List<Sample<?>> all() {
        Tree small = new Node(new Leaf(), (byte) 20, new Leaf());
        Tree paper =
                new Node(new Node(new Node(new Leaf(), (byte) 1, new Leaf()), (byte) 5, new Leaf()), (byte) 10, small);
        Name ann = new Name("Ann", "Lee");
        Seq<String> words = new Cons<>("a", new Cons<>("bc", new Nil<>()));
        Currency euro = Currency.getInstance("EUR");
        YearMonth leap = YearMonth.of(2024, 2);

        List<Sample<?>> all = new ArrayList<>();
        all.add(new Sample<>("tree.bare.bin", Header.BARE, FrozenTreeSerialiser.CODEC, paper));
        addCompact(all, ann);
        add(all, "tree", FrozenTreeSerialiser.CODEC, paper);
        add(
                all,
                "primitives",
                FrozenPrimitivesSerialiser.CODEC,
                new Primitives(true, (byte) -2, (short) 258, 'é', 0x01020304, Long.MIN_VALUE + 1, 1.5f, -0.0));
        add(
                all,
                "boxes",
                FrozenBoxesSerialiser.CODEC,
                new Boxes(false, (byte) 127, (short) -1, '€', -7, 0x0102030405060708L, Float.MIN_VALUE, Math.PI));
        add(all, "values", FrozenValuesSerialiser.CODEC, values());
        add(all, "vectors", FrozenVectorsSerialiser.CODEC, vectors());
        add(
                all,
                "enums",
                FrozenEnumsSerialiser.CODEC,
                new Enums(Suit.HEARTS, FrozenWide.W256, Set.of(FrozenWide.W256, FrozenWide.W1, FrozenWide.W255)));
        add(all, "unit", FrozenUnitSerialiser.CODEC, new Unit());
        add(
                all,
                "nested",
                FrozenNestedSerialiser.CODEC,
                new Nested(
                        ann,
                        new Point(1, -1),
                        new Unit(),
                        small,
                        new Node(small, (byte) 3, new Leaf()),
                        new Name("", "Bo")));
        add(
                all,
                "optionals",
                FrozenOptionalsSerialiser.CODEC,
                new Optionals(
                        Optional.of((short) 5),
                        Optional.empty(),
                        Optional.of(""),
                        Optional.empty(),
                        9,
                        null,
                        ann,
                        null));
        add(all, "containers", FrozenContainersSerialiser.CODEC, containers(ann, small));
        add(
                all,
                "shapes",
                FrozenShapeSerialiser.CODEC,
                new Group(
                        "all",
                        List.of(new Circle(1), new Ring(1, 2), Marker.DOT, Marker.CROSS, new Group("", List.of()))));
        add(all, "generic-root", FrozenSeqSerialiser.codec(Codecs.STRING), words);
        add(
                all,
                "generics",
                FrozenGenericsSerialiser.CODEC,
                new Generics(
                        new Pair<>(ann, new Cons<>(1, new Nil<>())), words, new Pair<>(new Point(2, 3), (byte) 4)));
        add(
                all,
                "adapted",
                FrozenAdaptedSerialiser.CODEC,
                new Adapted(euro, leap, Map.of(euro, List.of(leap), Currency.getInstance("CHF"), List.of())));
        add(all, "noted", FrozenNotedSerialiser.CODEC, new Card(Suit.DIAMONDS, 12));
        add(all, "map-root", Codecs.map(Codecs.STRING, Codecs.BYTE), Map.of("a", (byte) 5, "", (byte) 6));
        add(all, "jdk-values", FrozenJdkValuesSerialiser.CODEC, FrozenJdk.values());
        add(all, "jdk-containers", FrozenJdkContainersSerialiser.CODEC, FrozenJdk.containers());
        add(all, "jdk-compact", FrozenJdkCompactSerialiser.CODEC, FrozenJdk.compact());
        add(
                all,
                "any-string",
                FrozenJdkAnyStringSerialiser.CODEC,
                new FrozenJdk.AnyString("\udc00😀\ud800\ufdd0D800\ufdd0"));
        return List.copyOf(all);
    }

    static byte[] resource(String file) {
        try (InputStream in = Samples.class.getResourceAsStream("/samples/" + file)) {
            if (in == null) {
                throw new IllegalStateException("There is no sample " + file
                        + ". If it is new, run SamplesTest once with -Dsamples.create=true.");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> void add(List<Sample<?>> all, String name, Codec<T, ? extends Pointer<T>> codec, T value) {
        all.add(new Sample<>(name + ".named.bin", Header.NAMED, codec, value));
        all.add(new Sample<>(name + ".fingerprint.bin", Header.FINGERPRINT, codec, value));
    }

    private static void addCompact(List<Sample<?>> all, Name ann) {
        FrozenCompact.Tree leaf = new FrozenCompact.Tree.Leaf();
        FrozenCompact.Tree tree =
                new FrozenCompact.Tree.Node(new FrozenCompact.Tree.Node(leaf, (byte) 1, leaf), (byte) 5, leaf);
        FrozenCompact.Person person = new FrozenCompact.Person(7, "Ann", Optional.empty(), List.of("a", "bc"));
        FrozenCompact.Person wide = new FrozenCompact.Person(8, "x".repeat(300), Optional.of((short) 3), List.of(""));
        add(all, "compact-tree", FrozenCompactTreeSerialiser.CODEC, tree);
        add(
                all,
                "compact-containers",
                FrozenCompactContainersSerialiser.CODEC,
                new FrozenCompact.Containers(
                        ann,
                        new Point(1, -1),
                        "né",
                        List.of(new Unit(), new Unit()),
                        List.of(List.of(), List.of("a", "")),
                        Set.of(ann, new Name("", "Bo")),
                        Map.of("a", (byte) 5),
                        Map.of((byte) 1, "b", (byte) -1, ""),
                        Map.of(ann, wide),
                        new FrozenCompact.Box<>(List.of("c"), (byte) 9),
                        ann));
        add(
                all,
                "compact-in-plain",
                FrozenCompactHolderSerialiser.CODEC,
                new FrozenCompact.Holder(
                        person, new FrozenCompact.Spot((short) 2, true), List.of(person, wide), tree, (byte) 4));
        // Its table has 4-byte entries.
        all.add(new Sample<>(
                "compact-root.named.bin",
                Header.NAMED,
                Codecs.compact(Codecs.list(Codecs.STRING)),
                List.of("a", "b".repeat(65_536))));
    }

    private static Values values() {
        LocalDateTime local = LocalDateTime.parse("2024-02-29T23:59:58.123456789");
        return new Values(
                "né\0€😀",
                UUID.fromString("00112233-4455-6677-8899-aabbccddeeff"),
                new BigInteger("-18446744073709551617"),
                new BigDecimal("12.50"),
                Instant.ofEpochSecond(-60, 5),
                Duration.ofMillis(-500),
                local.toLocalDate(),
                local.toLocalTime(),
                local,
                local.atOffset(ZoneOffset.ofHoursMinutes(-3, -30)),
                local.atZone(ZoneId.of("Europe/Paris")),
                URI.create("https://example.org/a/../b?c=%20#d"));
    }

    private static Vectors vectors() {
        return new Vectors(
                new boolean[] {true, false},
                new byte[] {-1, 0, 1},
                new short[] {258},
                new char[] {'a', '€'},
                new int[] {1, -2},
                new long[] {1L << 40},
                new float[] {1.5f},
                new double[] {-2.25, 0},
                new String[] {"", "x"},
                new int[][] {{1}, {}, {2, 3}});
    }

    private static Containers containers(Name name, Tree tree) {
        return new Containers(
                List.of(3, 1, 2),
                List.of(name, new Name("", "")),
                List.of(new Unit(), new Unit()),
                List.of(),
                Arrays.asList("a", null, ""),
                Set.of(256, -1, 1),
                Set.of("😀", "\uffff", "b", "ab", "a"),
                Map.of(new Point(1, 2), true, new Point(-1, 3), false),
                Map.of("some", List.of(Optional.of(tree), Optional.empty()), "none", List.of()));
    }
}
