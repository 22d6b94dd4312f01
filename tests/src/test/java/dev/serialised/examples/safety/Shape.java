package dev.serialised.examples.safety;

import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Foreign;
import dev.serialised.examples.safety.probe.Nest;
import dev.serialised.examples.safety.probe.NestSerialiser;
import dev.serialised.examples.safety.probe.Pair;
import dev.serialised.examples.safety.probe.PairSerialiser;
import dev.serialised.examples.safety.probe.Seq;
import dev.serialised.examples.safety.probe.SeqSerialiser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A way for a value to be deep: one level of it on the heap, and as a process. */
enum Shape {
    LEFT,
    RIGHT,
    LIST,
    OPTIONAL,
    ARRAY,
    NULLABLE,
    SET,
    MAP_KEY,
    MAP_VALUE,
    GENERIC_SEALED,
    GENERIC_RECORD,
    ADAPTER;

    private static final byte MARK = 1;

    Nest value(int levels) {
        Nest value = new Nest.End();
        for (int i = 0; i < levels; i++) {
            value = around(value);
        }
        return value;
    }

    private Nest around(Nest inner) {
        return switch (this) {
            case LEFT -> new Nest.Left(inner, MARK);
            case RIGHT -> new Nest.Right(MARK, inner);
            case LIST -> new Nest.Listed(List.of(inner));
            case OPTIONAL -> new Nest.Maybe(Optional.of(inner));
            case ARRAY -> new Nest.Arrayed(new Nest[] {inner});
            case NULLABLE -> new Nest.OrNull(inner);
            case SET -> new Nest.Members(Set.of(inner));
            case MAP_KEY -> new Nest.Keyed(Map.of(inner, MARK));
            case MAP_VALUE -> new Nest.Valued(Map.of("k", inner));
            case GENERIC_SEALED -> new Nest.Chained(new Seq.Cons<>(inner, new Seq.Nil<>()));
            case GENERIC_RECORD -> new Nest.Paired(new Pair<>(inner, "s"));
            case ADAPTER -> new Nest.Adapted(new Foreign<>(inner));
        };
    }

    /** Writes {@link #value}, with a lambda for each level. */
    Serialising<Nest> process(int levels) {
        if (levels == 0) {
            return NestSerialiser.end();
        }
        Serialising<Nest> inner = () -> process(levels - 1);
        List<Serialising<Nest>> one = List.of(inner);
        return switch (this) {
            case LEFT -> NestSerialiser.left(inner, MARK);
            case RIGHT -> NestSerialiser.right(MARK, inner);
            case LIST -> NestSerialiser.listed(Serialising.list(one, each -> each));
            case OPTIONAL -> NestSerialiser.maybe(Serialising.optional(Optional.of(inner), each -> each));
            case ARRAY -> NestSerialiser.arrayed(Serialising.array(one, each -> each));
            case NULLABLE -> NestSerialiser.orNull(inner);
            case SET -> NestSerialiser.members(Serialising.set(one, each -> each));
            case MAP_KEY -> NestSerialiser.keyed(Serialising.map(one, each -> each, each -> Serialising.of(MARK)));
            case MAP_VALUE -> NestSerialiser.valued(Serialising.map(one, each -> Serialising.of("k"), each -> each));
            case GENERIC_SEALED -> NestSerialiser.chained(SeqSerialiser.cons(inner, SeqSerialiser.nil()));
            case GENERIC_RECORD -> NestSerialiser.paired(PairSerialiser.pair(inner, Serialising.of("s")));
            case ADAPTER -> NestSerialiser.adapted(new Foreign<>(value(levels - 1)));
        };
    }

    /** How many methods a fold calls. It takes the keys of a map, and adapted types, as values. */
    long constructors(int levels) {
        return switch (this) {
            case MAP_KEY, ADAPTER -> 1;
            case GENERIC_SEALED -> 3L * levels + 1;
            case GENERIC_RECORD -> 2L * levels + 1;
            default -> levels + 1L;
        };
    }
}
