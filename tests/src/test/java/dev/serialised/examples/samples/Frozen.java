package dev.serialised.examples.samples;

import dev.serialised.Adapter;
import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The types of the stored samples. They are frozen: the files hold their names, order and notes, so no type here may
 * change. To pin something new, add a type and a sample.
 */
final class Frozen {
    private Frozen() {}

    @Serialised
    sealed interface Tree permits Leaf, Node {}

    record Leaf() implements Tree {}

    @Serialised
    record Node(Tree left, byte value, Tree right) implements Tree {}

    @Serialised
    record Primitives(boolean z, byte b, short s, char c, int i, long j, float f, double d) {}

    @Serialised
    record Boxes(Boolean z, Byte b, Short s, Character c, Integer i, Long j, Float f, Double d) {}

    @Serialised
    record Values(
            String text,
            UUID id,
            BigInteger integer,
            BigDecimal decimal,
            Instant instant,
            Duration duration,
            LocalDate date,
            LocalTime time,
            LocalDateTime local,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            URI uri) {}

    @Serialised
    @SuppressWarnings("ArrayRecordComponent") // Arrays are what it pins.
    record Vectors(
            boolean[] z,
            byte[] b,
            short[] s,
            char[] c,
            int[] i,
            long[] j,
            float[] f,
            double[] d,
            String[] texts,
            int[][] rows) {}

    enum Suit {
        CLUBS,
        @Formerly("TILES")
        DIAMONDS,
        HEARTS
    }

    @Serialised
    record Enums(Suit narrow, FrozenWide wide, Set<FrozenWide> keys) {}

    @Serialised
    record Point(int x, int y) {}

    @Serialised
    record Name(String first, String last) {}

    @Serialised
    record Unit() {}

    @Serialised
    record Nested(Name early, Point point, Unit unit, Tree tree, Node node, Name late) {}

    @Serialised
    record Optionals(
            Optional<Short> fixed,
            Optional<Point> noFixed,
            Optional<String> variable,
            Optional<Name> noVariable,
            @Nullable Integer box,
            @Nullable Long noBox,
            @Nullable Name name,
            @Nullable String noText) {}

    @Serialised
    record Containers(
            List<Integer> fixed,
            List<Name> variable,
            List<Unit> units,
            List<String> empty,
            List<@Nullable String> gaps,
            Set<Integer> numbers,
            Set<String> words,
            Map<Point, Boolean> fixedMap,
            Map<String, List<Optional<Tree>>> nested) {}

    @Serialised
    sealed interface Shape permits Round, Marker, Group {}

    sealed interface Round extends Shape permits Circle, Ring {}

    record Circle(double radius) implements Round {}

    record Ring(double inner, double outer) implements Round {}

    enum Marker implements Shape {
        DOT,
        CROSS
    }

    record Group(String name, List<Shape> members) implements Shape {}

    @Serialised
    record Pair<A, B>(A first, B second) {}

    @Serialised
    sealed interface Seq<A> permits Nil, Cons {}

    record Nil<A>() implements Seq<A> {}

    record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

    @Serialised
    record Generics(Pair<Name, Seq<Integer>> pair, Seq<String> words, Pair<Point, Byte> fixed) {}

    static final class CurrencyAdapter implements Adapter<Currency, String> {
        @Override
        public String toStored(Currency value) {
            return value.getCurrencyCode();
        }

        @Override
        public Currency fromStored(String stored) {
            return Currency.getInstance(stored);
        }
    }

    static final class YearMonthAdapter implements Adapter<YearMonth, Point> {
        @Override
        public Point toStored(YearMonth value) {
            return new Point(value.getYear(), value.getMonthValue());
        }

        @Override
        public YearMonth fromStored(Point stored) {
            return YearMonth.of(stored.x(), stored.y());
        }
    }

    @Serialised(adapters = {CurrencyAdapter.class, YearMonthAdapter.class})
    record Adapted(Currency currency, YearMonth month, Map<Currency, List<YearMonth>> months) {}

    @Serialised(dropped = "Card.back")
    sealed interface Noted permits Card, Joker {}

    @Formerly({"Face", "Pip"})
    record Card(@Formerly("colour") Suit suit, @Default("7") int rank) implements Noted {}

    record Joker() implements Noted {}
}
