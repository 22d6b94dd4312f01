package dev.serialised.examples.evolution;

import static dev.serialised.examples.evolution.Outcomes.assertMigrates;
import static dev.serialised.examples.evolution.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Compatibility;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;
import dev.serialised.examples.evolution.Events.First;
import dev.serialised.examples.evolution.Events.KnownRight;
import dev.serialised.examples.evolution.Events.Right;
import dev.serialised.examples.evolution.Events.Stricter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers and writers of different versions, side by side. */
class DeploymentTest {
    private static final Codec<First, EventsFirstPointer> FIRST = EventsFirstSerialiser.CODEC;
    private static final Codec<Stricter, EventsStricterPointer> STRICTER = EventsStricterSerialiser.CODEC;

    @Test
    void aDifferenceFailsOnlyTheValuesThatHoldIt() {
        byte[] both = Codecs.list(FIRST).toBytes(List.of(new First.Placed(1), new First.Shipped(2)));

        assertThat(STRICTER.migrate(FIRST.toBytes(new First.Placed(1))).deserialise())
                .isEqualTo(new Stricter.Placed(1));
        assertThatThrownBy(() -> Codecs.list(STRICTER).migrate(both))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageStartingWith("Cannot migrate List<First>[1]: ")
                .hasMessageContaining("Stricter.Shipped.carrier: component added");
        Compatibility compatibility = Compatibility.between(FIRST.schema(), STRICTER);
        assertThat(compatibility.migratesAny()).isTrue();
        assertThatThrownBy(compatibility::requireMigrates).hasMessageContaining("Stricter.Shipped.carrier");
    }

    @Test
    void anEmptyContainerHoldsNoDifference() {
        var numbers = Codecs.list(Codecs.optional(Codecs.INT));
        var texts = Codecs.list(Codecs.optional(Codecs.STRING));

        assertThat(texts.migrate(numbers.toBytes(List.of(Optional.empty()))).deserialise())
                .containsExactly(Optional.empty());
        assertThatThrownBy(() -> texts.migrate(numbers.toBytes(List.of(Optional.empty(), Optional.of(1)))))
                .hasMessageContainingAll("[1]: ", "changed from int to String");
    }

    @Test
    void aSetBecomesAListInItsStoredOrder() {
        assertMigrates(
                HoldersSetsSerialiser.CODEC,
                new Holders.Sets(Set.of(3, -1, 2), List.of("a")),
                HoldersListsSerialiser.CODEC,
                new Holders.Lists(List.of(-1, 2, 3), List.of("a")));
    }

    @Test
    void aRecordBecomesTheConstructorOfItsName() {
        assertMigrates(EventsPlacedSerialiser.CODEC, new Events.Placed(7), FIRST, new First.Placed(7));
        assertRefused(
                EventsReturnedSerialiser.CODEC,
                new Events.Returned(7),
                FIRST,
                "First.Returned: there is no constructor");
    }

    @Test
    void aFallbackStandsForAnUnknownConstructor() {
        var tolerant = Codecs.list(EventsTolerantSerialiser.CODEC);
        assertMigrates(
                Codecs.list(FIRST),
                List.of(new First.Shipped(2), new First.Placed(1)),
                tolerant,
                List.of(new Events.Tolerant.Unknown(), new Events.Tolerant.Placed(1)));
        assertThat(Compatibility.between(Codecs.list(FIRST).schema(), tolerant).differences())
                .contains("Tolerant.Shipped: constructor removed, and read as Unknown (migrates with loss)");
    }

    @Test
    void unknownConstantsMergeInASetButNotInAMap() {
        assertMigrates(
                EventsGrantSerialiser.CODEC,
                new Events.Grant(
                        Right.SHARE,
                        Set.of(Right.READ, Right.SHARE, Right.DELETE),
                        Map.of(Right.READ, "r", Right.SHARE, "s")),
                EventsKnownGrantSerialiser.CODEC,
                new Events.KnownGrant(
                        KnownRight.OTHER,
                        Set.of(KnownRight.READ, KnownRight.OTHER),
                        Map.of(KnownRight.READ, "r", KnownRight.OTHER, "s")));

        byte[] twoReasons = EventsGrantSerialiser.toBytes(
                new Events.Grant(Right.READ, Set.of(), Map.of(Right.SHARE, "s", Right.DELETE, "d")));
        assertThatThrownBy(() -> EventsKnownGrantSerialiser.migrate(twoReasons))
                .hasMessageContainingAll("Grant.reasons: its keys [0] and [1]", "one of them would be lost");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStreamOfSeveralVersionsIsReadPastARefusal(boolean fromBuffer) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(EventsPlacedSerialiser.toBytes(new Events.Placed(1)));
        out.write(FIRST.toBytes(new First.Shipped(2)));
        out.write(FIRST.toBytes(new First.Placed(3), Header.FINGERPRINT));
        out.write(STRICTER.toBytes(new Stricter.Shipped(4, "post")));
        ByteBuffer buffer = ByteBuffer.wrap(out.toByteArray());
        InputStream in = new ByteArrayInputStream(out.toByteArray());
        Callable<Optional<Stricter>> next = () -> (fromBuffer
                        ? STRICTER.migrateNext(buffer, FIRST.schema())
                        : STRICTER.migrateNext(in, 1000, FIRST.schema()))
                .map(Pointer::deserialise);

        assertThat(next.call()).contains(new Stricter.Placed(1));
        assertThatThrownBy(next::call).isInstanceOf(SchemaMismatchException.class);
        assertThat(next.call()).contains(new Stricter.Placed(3));
        assertThat(next.call()).contains(new Stricter.Shipped(4, "post"));
        assertThat(next.call()).isEmpty();
    }

    @Test
    void aValueThatIsCutShortLeavesTheBufferWhereItWas() {
        byte[] whole = FIRST.toBytes(new First.Placed(1));
        ByteBuffer buffer = ByteBuffer.wrap(whole, 0, whole.length - 1);

        assertThatThrownBy(() -> STRICTER.migrateNext(buffer)).isInstanceOf(MalformedDataException.class);
        assertThat(buffer.position()).isZero();
    }
}
