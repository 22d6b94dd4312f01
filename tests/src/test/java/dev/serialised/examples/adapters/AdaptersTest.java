package dev.serialised.examples.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Default;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.adapters.Foreign.BitSetAdapter;
import dev.serialised.examples.adapters.Foreign.Box;
import dev.serialised.examples.adapters.Foreign.ImmutableListAdapter;
import dev.serialised.examples.adapters.Foreign.Money;
import dev.serialised.examples.adapters.Foreign.MoneyAdapter;
import dev.serialised.examples.adapters.Foreign.StoredMoney;
import dev.serialised.examples.adapters.Foreign.YearAsNumber;
import dev.serialised.examples.adapters.Foreign.YearSince1900;
import dev.serialised.examples.types.RoundTrip;
import dev.serialised.generic.GenericPointer;
import java.time.Instant;
import java.time.Year;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AdaptersTest {
    @Serialised(
            name = "Invoice",
            adapters = {MoneyAdapter.class, YearAsNumber.class, BitSetAdapter.class})
    record Invoice(
            Money early, Year year, BitSet flags, @Nullable Money tip, Money late) {}

    @Serialised(
            name = "Ledger",
            adapters = {MoneyAdapter.class, YearAsNumber.class})
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Ledger(
            List<Money> list, Year[] array, Set<Money> set, Map<Year, List<Optional<Money>>> map, Box<Money> box) {}

    @Serialised(name = "PlainInvoice")
    record PlainInvoice(StoredMoney early, int year, List<Long> flags, Optional<StoredMoney> tip, StoredMoney late) {}

    @Serialised(name = "Event", adapters = YearAsNumber.class)
    sealed interface Event permits Born, Unknown {}

    record Born(Year year) implements Event {}

    record Unknown() implements Event {}

    @Serialised(name = "OldLife")
    record OldLife(short born) {}

    @Serialised(name = "Life", adapters = YearAsNumber.class)
    record Life(Year born, @Default("2000") Year seen) {}

    static final class Millis implements Adapter<Instant, Long> {
        @Override
        public Long toStored(Instant instant) {
            return instant.toEpochMilli();
        }

        @Override
        public Instant fromStored(Long stored) {
            return Instant.ofEpochMilli(stored);
        }
    }

    @Serialised(name = "Stamp", adapters = Millis.class)
    record Stamp(Instant at) {}

    private static final Money EUR = Money.of("EUR", 250);
    private static final Money CHF = Money.of("CHF", 999);
    private static final Invoice INVOICE = new Invoice(EUR, Year.of(2024), BitSet.valueOf(new long[] {5}), null, CHF);

    @Test
    void anAdaptedComponentIsAValueEverywhere() {
        InvoicePointer p = RoundTrip.check(InvoiceSerialiser.CODEC, INVOICE);
        InvoiceView v = p.view();

        assertThat(new Invoice(p.early(), p.year(), p.flags(), p.tip(), p.late()))
                .isEqualTo(INVOICE);
        assertThat(new Invoice(v.early(), v.year(), v.flags(), v.tip(), v.late()))
                .isEqualTo(INVOICE);
        assertThat(p.<Invoice>fold(Invoice::new)).isEqualTo(INVOICE);
        assertThat(InvoiceSerialiser.run(p.fold(InvoiceSerialiser::invoice))).isEqualTo(p);
        assertThat(InvoiceSerialiser.run(InvoiceSerialiser.invoice(EUR, p.year(), p.flags(), CHF, EUR))
                        .tip())
                .isEqualTo(CHF);
    }

    @Test
    void anAdapterOnASealedInterfaceServesItsConstructors() {
        assertThat(RoundTrip.check(EventSerialiser.CODEC, new Born(Year.of(1815)))
                        .view())
                .isEqualTo(new EventView.Born(Year.of(1815)));
    }

    @Test
    void insideCollectionsAndAsKeys() {
        Ledger ledger = new Ledger(
                List.of(EUR, CHF),
                new Year[] {Year.of(-5)},
                Set.of(EUR, CHF),
                Map.of(Year.of(256), List.of(Optional.of(EUR), Optional.empty()), Year.of(-1), List.of()),
                new Box<>(CHF));

        LedgerPointer p = RoundTrip.check(LedgerSerialiser.CODEC, ledger);

        assertThat(p.list().get(1)).isEqualTo(CHF);
        assertThat(p.array().get(0)).isEqualTo(Year.of(-5));
        assertThat(List.copyOf(p.set())).as("in the order of the stored values").containsExactly(CHF, EUR);
        assertThat(Stream.of(EUR, Money.of("EUR", 1), "EUR", null).map(p.set()::contains))
                .containsExactly(true, false, false, false);
        assertThat(p.map().get(Year.of(256)).get(0)).contains(EUR);
        assertThat(p.box().content()).isEqualTo(CHF);
        assertThat(LedgerSerialiser.run(LedgerSerialiser.ledger(
                        Serialising.list(p.list(), Serialising::of),
                        Serialising.copy(p.array()),
                        Serialising.set(List.of(EUR, CHF), Serialising::of),
                        Serialising.copy(p.map()),
                        Serialising.copy(p.box()))))
                .isEqualTo(p);
    }

    @Test
    void anAdaptedKeyMayItselfBeAList() {
        var key = Codecs.adapted(new ImmutableListAdapter(), Codecs.list(Codecs.STRING));
        ImmutableList<String> words = ImmutableList.of("a", "b");

        assertThat(Codecs.map(key, Codecs.INT).serialise(Map.of(words, 1)).get(words))
                .isEqualTo(1);
        assertThat(Codecs.map(Codecs.optional(key), Codecs.INT)
                        .serialise(Map.of(Optional.of(words), 1))
                        .get(Optional.of(words)))
                .isEqualTo(1);
    }

    @Test
    void anAdapterLeavesNoTrace() {
        PlainInvoice plain = new PlainInvoice(
                new StoredMoney("EUR", 250), 2024, List.of(5L), Optional.empty(), new StoredMoney("CHF", 999));

        assertThat(InvoiceSerialiser.toBytes(INVOICE, Header.FINGERPRINT))
                .isEqualTo(PlainInvoiceSerialiser.toBytes(plain, Header.FINGERPRINT));
        assertThat(GenericPointer.from(InvoiceSerialiser.toBytes(INVOICE))
                        .get("early")
                        .get("currency")
                        .deserialise())
                .isEqualTo("EUR");
    }

    @Test
    void aCopyBetweenTwoAdaptersIsConverted() {
        var numbers = Codecs.list(Codecs.adapted(new YearAsNumber(), Codecs.INT));
        var offsets = Codecs.list(Codecs.adapted(new YearSince1900(), Codecs.INT));

        var copied = offsets.run(Serialising.copy(numbers.serialise(List.of(Year.of(1901)))));

        assertThat(copied.get(0)).isEqualTo(Year.of(1901));
        assertThat(RoundTrip.body(copied)).isEqualTo("01000000");
    }

    @Test
    void pointersWithEqualBytesUnderTwoAdaptersDiffer() {
        assertThat(BoxSerialiser.serialise(new Box<>(Year.of(1)), Codecs.adapted(new YearAsNumber(), Codecs.INT)))
                .isEqualTo(
                        BoxSerialiser.serialise(new Box<>(Year.of(1)), Codecs.adapted(new YearAsNumber(), Codecs.INT)))
                .isNotEqualTo(BoxSerialiser.serialise(
                        new Box<>(Year.of(1901)), Codecs.adapted(new YearSince1900(), Codecs.INT)));
    }

    @Test
    void anAdapterWinsOverABuiltInType() {
        assertThat(RoundTrip.body(RoundTrip.check(StampSerialiser.CODEC, new Stamp(Instant.ofEpochMilli(1)))))
                .isEqualTo("0100000000000000");
    }

    @Test
    void anAdaptedRoot() {
        assertThat(RoundTrip.check(Codecs.adapted(new MoneyAdapter(), StoredMoneySerialiser.CODEC), EUR))
                .isEqualTo(EUR);
    }

    @Test
    void migrationWorksOnTheStoredType() {
        LifePointer life = LifeSerialiser.migrate(OldLifeSerialiser.toBytes(new OldLife((short) 1815)));

        assertThat(life.deserialise()).isEqualTo(new Life(Year.of(1815), Year.of(2000)));
    }

    @Test
    void validationChecksTheStoredTypeAndReadingRunsTheAdapter() {
        StoredMoney unknown = new StoredMoney("no such currency", 1);
        byte[] bytes =
                PlainInvoiceSerialiser.toBytes(new PlainInvoice(unknown, 1, List.of(), Optional.empty(), unknown));
        InvoicePointer invoice = InvoicePointer.from(bytes);
        byte[] damaged = bytes.clone();
        damaged[damaged.length - 9] = (byte) 0xff;

        invoice.validate();
        assertThatIllegalArgumentException().isThrownBy(invoice::early);
        assertThatIllegalArgumentException().isThrownBy(invoice::deserialise);
        assertThatThrownBy(InvoicePointer.from(damaged)::validate)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("Invoice.late.currency");
    }

    @Test
    void anAdapterIsNeitherGivenNullNorMayReturnIt() {
        Codec<Year, Year> broken = Codecs.adapted(
                new Adapter<Year, Integer>() {
                    @Override
                    public Integer toStored(Year value) {
                        return null;
                    }

                    @Override
                    public Year fromStored(Integer stored) {
                        return null;
                    }
                },
                Codecs.INT);

        assertThatThrownBy(() -> LifeSerialiser.toBytes(new Life(null, null)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("Life.born is null");
        assertThatThrownBy(() -> broken.toBytes(Year.of(1)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("toStored");
        assertThatThrownBy(() -> broken.from(Codecs.INT.toBytes(1)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("fromStored");
    }
}
