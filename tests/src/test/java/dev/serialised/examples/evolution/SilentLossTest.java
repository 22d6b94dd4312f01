package dev.serialised.examples.evolution;

import static dev.serialised.examples.evolution.Outcomes.assertMigrates;
import static dev.serialised.examples.evolution.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Compatibility;
import dev.serialised.Converts;
import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes that could pass for a harmless removal and addition. */
class SilentLossTest {
    @Serialised(name = "Cents")
    record Cents(int id, int cents) {}

    @Serialised(name = "Amount")
    record Amount(int id, @Default("0") long amount) {}

    @Serialised(name = "OnePhone")
    record OnePhone(int id, String phone) {}

    @Serialised(name = "MaybePhone")
    record MaybePhone(int id, @Nullable String phone) {}

    @Serialised(name = "Phones")
    record Phones(int id, List<String> phones) {}

    @Serialised(name = "RenamedPhones")
    record RenamedPhones(int id, @Formerly("phone") List<String> phones) {}

    @Serialised(name = "FullName")
    record FullName(int id, ConversionsTest.@Nullable Name fullName) {}

    @Serialised(name = "Customer")
    record Customer(int id, String name, String email, long balance) {}

    @Serialised(name = "Basket")
    record Basket(int id, List<UUID> items) {}

    @Serialised(name = "Key")
    record Key(int id) {}

    @Serialised(
            name = "Summary",
            dropped = {"name", "email", "balance"})
    record Summary(int id) {}

    @Serialised(name = "NoSquares", dropped = "Square")
    sealed interface NoSquares {
        record Circle(int radius) implements NoSquares {}
    }

    @Serialised(name = "NoHuge", dropped = "HUGE")
    record NoHuge(Map<Stocks.Size, String> shelves) {}

    @Serialised(name = "Dated")
    record Dated(int id, String date) {}

    @Serialised(name = "Due")
    record Due(int id, Optional<LocalDate> dueOn) {
        @Converts("dueOn")
        static Optional<LocalDate> parse(String due) {
            return Optional.of(LocalDate.parse(due));
        }
    }

    @Serialised(name = "WholeDue")
    record WholeDue(int id, Optional<LocalDate> dueOn) {
        @Converts
        static WholeDue parse(int id, String due) {
            return new WholeDue(id, Optional.of(LocalDate.parse(due)));
        }
    }

    @Test
    void aConversionThatMissesOnlyByANameIsNotSkipped() {
        byte[] dated = DatedSerialiser.toBytes(new Dated(1, "2024-02-29"));

        for (Codec<?, ?> reader : List.of(DueSerialiser.CODEC, WholeDueSerialiser.CODEC)) {
            assertThatThrownBy(() -> reader.migrate(dated))
                    .isInstanceOf(SchemaMismatchException.class)
                    .hasMessageContainingAll("parse", "a parameter called date", "dropped = \"date\"");
        }
        assertThat(DueSerialiser.migrate(KeySerialiser.toBytes(new Key(1))).deserialise())
                .isEqualTo(new Due(1, Optional.empty()));
    }

    private static final Customer ANN = new Customer(1, "Ann", "ann@example.org", 250);

    @Test
    void aRenameThatAlsoWidensIsRefused() {
        assertRefused(
                CentsSerialiser.CODEC,
                new Cents(1, 2600),
                AmountSerialiser.CODEC,
                "Amount.cents: removed while amount");
        assertThatThrownBy(
                        Compatibility.between(CentsSerialiser.CODEC.schema(), AmountSerialiser.CODEC)::requireMigrates)
                .hasMessageContainingAll("@Formerly(\"cents\")", "dropped = \"cents\"");
    }

    @Test
    void aValueGoesIntoAListOnlyWithFormerly() {
        OnePhone one = new OnePhone(1, "555");
        assertRefused(OnePhoneSerialiser.CODEC, one, PhonesSerialiser.CODEC, "Phones.phone: removed while phones");
        assertMigrates(
                OnePhoneSerialiser.CODEC, one, RenamedPhonesSerialiser.CODEC, new RenamedPhones(1, List.of("555")));
        assertMigrates(
                MaybePhoneSerialiser.CODEC,
                new MaybePhone(1, null),
                RenamedPhonesSerialiser.CODEC,
                new RenamedPhones(1, List.of()));
    }

    @Test
    void aValueThatMayHaveMovedIntoARecordIsRefused() {
        assertRefused(
                UsersFirstSerialiser.CODEC,
                new Users.First(1, "Ann Lee"),
                FullNameSerialiser.CODEC,
                "FullName.nick: removed while fullName");
    }

    @Test
    void aFileOfAnotherTypeIsLeftAlone(@TempDir Path directory) throws IOException {
        byte[] stored = CustomerSerialiser.toBytes(ANN);
        Path file = Files.write(directory.resolve("customer"), stored);

        for (Codec<?, ?> other : List.of(BasketSerialiser.CODEC, KeySerialiser.CODEC)) {
            assertThatThrownBy(() -> other.migrate(file, file))
                    .isInstanceOf(SchemaMismatchException.class)
                    .hasMessageContaining("the stored Customer has another name, and would lose 3 of 4 components");
        }
        assertThat(file).hasBinaryContent(stored);
        assertMigrates(CustomerSerialiser.CODEC, ANN, SummarySerialiser.CODEC, new Summary(1));
    }

    @Test
    void losslessNeedsEveryRemovalListed() {
        assertLossy(UsersFirstSerialiser.CODEC, UsersShorterSerialiser.CODEC, "Shorter.id");
        assertLossy(ShapesAppendedSerialiser.CODEC, NoSquaresSerialiser.CODEC, "NoSquares.Dot");
        assertLossy(StocksGrownSerialiser.CODEC, StocksFirstSerialiser.CODEC, "Size.HUGE");

        assertThat(isLossless(CustomerSerialiser.CODEC, SummarySerialiser.CODEC))
                .isTrue();
        assertThat(isLossless(ShapesFirstSerialiser.CODEC, NoSquaresSerialiser.CODEC))
                .isTrue();
        assertThat(isLossless(StocksGrownSerialiser.CODEC, NoHugeSerialiser.CODEC))
                .isTrue();
        assertThat(isLossless(UsersFirstSerialiser.CODEC, UsersDemandingSerialiser.CODEC))
                .isFalse();
    }

    private static boolean isLossless(Codec<?, ?> writer, Codec<?, ?> reader) {
        return Compatibility.between(writer.schema(), reader).isLossless();
    }

    private static void assertLossy(Codec<?, ?> writer, Codec<?, ?> reader, String removed) {
        Compatibility compatibility = Compatibility.between(writer.schema(), reader);
        compatibility.requireMigrates();
        assertThat(compatibility.differences())
                .filteredOn(line -> line.endsWith("(migrates with loss)"))
                .singleElement()
                .asString()
                .startsWith(removed + ": ");
        assertThatThrownBy(compatibility::requireLossless)
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContainingAll(removed, "dropped");
    }
}
