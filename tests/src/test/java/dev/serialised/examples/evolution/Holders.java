package dev.serialised.examples.evolution;

import dev.serialised.Adapter;
import dev.serialised.Serialised;
import java.util.List;
import java.util.Set;

/** Versions of types that hold others: collections, nested records, type arguments and adapters. */
final class Holders {
    private Holders() {}

    @Serialised
    record Lists(List<Integer> counts, List<String> names) {}

    @Serialised
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test, and are never compared by equals.
    record Arrayed(int[] counts, String[] names) {}

    @Serialised
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test, and are never compared by equals.
    record WiderArrays(long[] counts, String[] names) {}

    @Serialised
    record Sets(Set<Integer> counts, List<String> names) {}

    @Serialised
    record Team(Users.First lead, String name) {}

    @Serialised
    record ReorderedTeam(String name, Users.Reordered lead) {}

    @Serialised
    record FlatTeam(int id, String nick, String name) {}

    @Serialised
    sealed interface Seq<T> {
        record Nil<T>() implements Seq<T> {}

        record Cons<T>(T head, Seq<T> tail) implements Seq<T> {}
    }

    @Serialised
    record PlainPrice(int cents) {}

    @Serialised
    record LongPrice(long cents) {}

    @Serialised(adapters = MoneyAdapter.class)
    record AdaptedPrice(Money cents) {}

    record Money(long amount) {}

    static final class MoneyAdapter implements Adapter<Money, Long> {
        @Override
        public Long toStored(Money value) {
            return value.amount();
        }

        @Override
        public Money fromStored(Long stored) {
            return new Money(stored);
        }
    }
}
