package dev.serialised.examples.evolution;

import static dev.serialised.examples.evolution.Outcomes.assertMigrates;
import static dev.serialised.examples.evolution.Outcomes.assertOpens;
import static dev.serialised.examples.evolution.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.SchemaMismatchException;
import dev.serialised.examples.evolution.Holders.Seq;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NestedChangesTest {
    private static final Holders.Lists LISTS = new Holders.Lists(List.of(1, -2), List.of("a", "bc"));
    private static final Users.First ANN = new Users.First(7, "ann");

    @Test
    void arraysAndListsOpenAsEachOther() {
        Holders.Arrayed arrays = new Holders.Arrayed(new int[] {1, -2}, new String[] {"a", "bc"});

        assertOpens(HoldersListsSerialiser.CODEC, LISTS, HoldersArrayedSerialiser.CODEC, arrays);
        assertOpens(HoldersArrayedSerialiser.CODEC, arrays, HoldersListsSerialiser.CODEC, LISTS);
    }

    @Test
    void elementsWiden() {
        assertThat(HoldersWiderArraysSerialiser.migrate(HoldersListsSerialiser.toBytes(LISTS))
                        .counts()
                        .toArray())
                .containsExactly(1, -2);
    }

    @Test
    void aListDoesNotBecomeASet() {
        assertRefused(
                HoldersListsSerialiser.CODEC,
                LISTS,
                HoldersSetsSerialiser.CODEC,
                "Sets.counts: changed from List<int> to Set<int>");
    }

    @Test
    void nestedRecordsMatchComponentByComponent() {
        Holders.Team team = new Holders.Team(ANN, "red");
        Holders.ReorderedTeam reordered = new Holders.ReorderedTeam("red", new Users.Reordered("ann", 7));

        assertMigrates(HoldersTeamSerialiser.CODEC, team, HoldersReorderedTeamSerialiser.CODEC, reordered);
        assertMigrates(HoldersReorderedTeamSerialiser.CODEC, reordered, HoldersTeamSerialiser.CODEC, team);
        assertRefused(
                HoldersTeamSerialiser.CODEC, team, HoldersFlatTeamSerialiser.CODEC, "FlatTeam.id: component added");
    }

    @Test
    void aComponentOfAKeyCanGoUnlessKeysBecomeEqual() {
        Codec<Set<Users.First>, ?> old = Codecs.set(UsersFirstSerialiser.CODEC);
        var current = Codecs.set(UsersShorterSerialiser.CODEC);

        assertMigrates(
                old,
                Set.of(ANN, new Users.First(1, "bo")),
                current,
                Set.of(new Users.Shorter("ann"), new Users.Shorter("bo")));
        assertThatThrownBy(() -> current.migrate(old.toBytes(Set.of(ANN, new Users.First(1, "ann")))))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("one of them would be lost");
    }

    @Test
    void typeArgumentsFollowTheSameRules() {
        Seq<Integer> numbers = new Seq.Cons<>(1, new Seq.Cons<>(2, new Seq.Nil<>()));
        var ofIntegers = HoldersSeqSerialiser.codec(Codecs.INT);

        assertMigrates(
                ofIntegers,
                numbers,
                HoldersSeqSerialiser.codec(Codecs.LONG),
                new Seq.Cons<>(1L, new Seq.Cons<>(2L, new Seq.Nil<>())));
        assertRefused(
                ofIntegers,
                numbers,
                HoldersSeqSerialiser.codec(Codecs.STRING),
                "Seq<String>.Cons.head: changed from int to String");
    }

    @Test
    void anAdapterCountsAsItsStoredType() {
        Holders.AdaptedPrice price = new Holders.AdaptedPrice(new Holders.Money(250));

        assertOpens(
                HoldersLongPriceSerialiser.CODEC,
                new Holders.LongPrice(250),
                HoldersAdaptedPriceSerialiser.CODEC,
                price);
        assertMigrates(
                HoldersPlainPriceSerialiser.CODEC,
                new Holders.PlainPrice(250),
                HoldersAdaptedPriceSerialiser.CODEC,
                price);
    }
}
