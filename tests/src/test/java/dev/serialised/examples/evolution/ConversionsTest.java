package dev.serialised.examples.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Compatibility;
import dev.serialised.Converts;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a user's conversion runs, and what it is given. */
class ConversionsTest {
    @Serialised(name = "Name")
    record Name(String first, String last) {}

    @Serialised(name = "Person")
    record Person(int id, @Nullable Name fullName) {
        @Converts("fullName")
        static @Nullable Name split(@Nullable String nick) {
            return nick == null ? null : new Name(nick.split(" ", 2)[0], nick.split(" ", 2)[1]);
        }
    }

    @Serialised(name = "Split")
    record Split(long id, String nick, String surname) {
        @Converts
        static Split split(String nick, long id) {
            return new Split(id, nick.split(" ", 2)[0], nick.split(" ", 2)[1]);
        }
    }

    @Serialised(name = "Linked")
    record Linked(int id, URL nick) {
        @Serialised(name = "Url")
        record URL(URI value) {}

        @Converts("nick")
        static URL parse(String nick) throws URISyntaxException {
            return new URL(nick.isEmpty() ? null : new URI(nick));
        }
    }

    @Serialised(name = "Led")
    record Led(String lead, String name) {
        @Converts("lead")
        static String nickOf(GenericPointer lead) {
            return (String) lead.get("nick").deserialise();
        }
    }

    @Serialised(name = "Scaled")
    record Scaled(BigDecimal cents) {
        @Converts("cents")
        static BigDecimal fromEuros(double cents) {
            return BigDecimal.valueOf(Math.round(cents * 100));
        }
    }

    @Serialised(name = "Versions")
    record Versions(BigDecimal cents) {
        @Converts("cents")
        static BigDecimal from(long cents) {
            return BigDecimal.valueOf(cents * 10);
        }

        @Converts("cents")
        static BigDecimal from(int cents) {
            return BigDecimal.valueOf(cents * 100L);
        }
    }

    @Serialised(name = "Orders")
    sealed interface Orders {
        record Placed(long id) implements Orders {}

        record Sent(int grams, String carrier) implements Orders {}

        @Converts("Shipped")
        static Sent sent(int weight) {
            return new Sent(weight * 1000, "post");
        }

        @Converts("Returned")
        static Orders unfit(String id) {
            return new Placed(id.length());
        }
    }

    private static final Users.First ANN = new Users.First(7, "Ann Lee");

    /** With either header, and with the conversions counted in advance. */
    private static <A, B> void assertConverts(
            Codec<A, ?> writer, A value, Codec<B, ? extends Pointer<B>> reader, B expected) {
        Compatibility.between(writer.schema(), reader).requireLossless();
        for (Header header : List.of(Header.NAMED, Header.FINGERPRINT)) {
            assertThat(reader.migrate(writer.toBytes(value, header), writer.schema())
                            .toBytes())
                    .isEqualTo(reader.toBytes(expected));
        }
    }

    @Test
    void aComponentIsComputedFromOthers() {
        assertConverts(UsersFirstSerialiser.CODEC, ANN, PersonSerialiser.CODEC, new Person(7, new Name("Ann", "Lee")));
        assertConverts(MaybeNickSerialiser.CODEC, new MaybeNick(7, null), PersonSerialiser.CODEC, new Person(7, null));
    }

    @Serialised(name = "MaybeNick")
    record MaybeNick(int id, @Nullable String nick) {}

    @Serialised(name = "Numbered")
    record Numbered(int id, boolean nick) {}

    @Serialised(name = "Later")
    record Later(long id, String nick, String surname, Optional<Short> age) {}

    @Test
    void aSchemaAloneKnowsNothingOfIt() {
        Schema first = UsersFirstSerialiser.CODEC.schema();

        assertThat(Compatibility.between(first, PersonSerialiser.CODEC.schema()).migrates())
                .isFalse();
        assertThatThrownBy(() -> PersonPointer.from(UsersFirstSerialiser.toBytes(ANN)))
                .hasMessageContainingAll("migrate can bridge", "Person.fullName: converted by Person.split");
    }

    @Test
    void aWholeRecordIsConvertedOnlyFromTheVersionThatItsParametersDescribe() {
        assertConverts(UsersFirstSerialiser.CODEC, ANN, SplitSerialiser.CODEC, new Split(7, "Ann", "Lee"));
        assertThat(SplitSerialiser.migrate(LaterSerialiser.toBytes(new Later(7, "Mary Ann", "Lee", Optional.empty())))
                        .deserialise())
                .isEqualTo(new Split(7, "Mary Ann", "Lee"));
    }

    @Test
    void aTypeWhoseClassIsGoneIsReadByName() {
        assertConverts(
                HoldersTeamSerialiser.CODEC,
                new Holders.Team(ANN, "red"),
                LedSerialiser.CODEC,
                new Led("Ann Lee", "red"));
    }

    @Serialised(name = "Reordered")
    record Reordered(String name, String lead) {}

    @Test
    void aComponentThatHasTodaysTypeIsLeftAlone() {
        assertConverts(
                ReorderedSerialiser.CODEC, new Reordered("red", "Bo"), LedSerialiser.CODEC, new Led("Bo", "red"));
    }

    @Test
    void aRemovedConstructorBecomesAnother() {
        assertConverts(
                Codecs.list(EventsFirstSerialiser.CODEC),
                List.of(new Events.First.Shipped(2), new Events.First.Placed(1)),
                Codecs.list(OrdersSerialiser.CODEC),
                List.of(new Orders.Sent(2000, "post"), new Orders.Placed(1)));
    }

    @Test
    void eachVersionGetsTheConversionOfItsVeryType() {
        assertConverts(
                HoldersPlainPriceSerialiser.CODEC,
                new Holders.PlainPrice(2),
                VersionsSerialiser.CODEC,
                new Versions(BigDecimal.valueOf(200)));
        assertConverts(
                HoldersLongPriceSerialiser.CODEC,
                new Holders.LongPrice(2),
                VersionsSerialiser.CODEC,
                new Versions(BigDecimal.valueOf(20)));
    }

    @Test
    void aVersionThatFitsBothAConversionAndAWideningIsRefused() {
        assertThatThrownBy(
                        () -> ScaledSerialiser.migrate(HoldersPlainPriceSerialiser.toBytes(new Holders.PlainPrice(2))))
                .hasMessageContaining(
                        "the stored PlainPrice(int cents) could migrate with or without Scaled.fromEuros");
    }

    @Test
    void dataThatAConversionNamesButDoesNotFitIsRefused() {
        assertThatThrownBy(() -> PersonSerialiser.migrate(NumberedSerialiser.toBytes(new Numbered(1, true))))
                .hasMessageContaining(
                        "the parameters of Person.split do not fit the stored Numbered(int id, boolean nick)");
        assertThatThrownBy(() -> OrdersSerialiser.migrate(EventsReturnedSerialiser.toBytes(new Events.Returned(1))))
                .hasMessageContaining("the parameters of Orders.unfit do not fit");
    }

    @Test
    void aFailureNamesItsValueAndLeavesTheFileAlone(@TempDir Path directory) throws IOException {
        byte[] stored = Codecs.list(UsersFirstSerialiser.CODEC).toBytes(List.of(new Users.First(1, "a:b"), ANN));
        Path file = Files.write(directory.resolve("links"), stored);

        assertThatThrownBy(() -> Codecs.list(LinkedSerialiser.CODEC).migrate(file, file))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageStartingWith("Cannot migrate List<First>[1]: Linked.parse failed")
                .hasCauseInstanceOf(URISyntaxException.class);
        assertThat(file).hasBinaryContent(stored);
        assertThatThrownBy(() -> LinkedSerialiser.migrate(UsersFirstSerialiser.toBytes(new Users.First(1, ""))))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageStartingWith("Cannot migrate First: a conversion's result.value is null");
    }
}
