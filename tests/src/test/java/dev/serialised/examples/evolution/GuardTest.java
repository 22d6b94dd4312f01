package dev.serialised.examples.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Compatibility;
import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.schema.Schema;
import org.junit.jupiter.api.Test;

/** The example that opens docs/evolution.md, and the report that a user's own test gets. */
class GuardTest {
    enum Currency {
        USD,
        EUR
    }

    static final class V1 {
        private V1() {}

        @Serialised(name = "OldOrder")
        record Order(int id, String buyer, int total) {}
    }

    @Serialised(name = "Order")
    record Order(
            long id,
            @Formerly("buyer") String customer,
            int total,
            @Default("EUR") Currency currency) {}

    @Test
    @PlainOnly
    void aSavedSchemaIsComparedWithTodays() {
        Schema released = Schema.from(OldOrderSerialiser.CODEC.schema().toBytes());
        Compatibility compatibility = Compatibility.between(released, OrderSerialiser.CODEC.schema());

        compatibility.requireMigrates();
        assertThat(compatibility).hasToString("""
                The stored data does not open as it is, but migrate can bridge these differences:
                  Order.customer: renamed from buyer (opens)
                  Order.currency: component added with the default "EUR" (migrates)
                  Order.id: changed from int to long (migrates)""");
        assertThatThrownBy(compatibility::requireOpens)
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("Expected Order(long id, String customer, int total, Currency currency)")
                .hasMessageContaining("but found Order(int id, String buyer, int total)")
                .hasMessageStartingWith(compatibility.toString());
    }

    @Test
    void theOldOrderMigrates() {
        assertThat(OrderSerialiser.migrate(OldOrderSerialiser.toBytes(new V1.Order(1, "Ann", 250)))
                        .deserialise())
                .isEqualTo(new Order(1, "Ann", 250, Currency.EUR));
    }

    @Test
    void anUnchangedTypeHasNoDifferences() {
        Schema today = OrderSerialiser.CODEC.schema();

        assertThat(Compatibility.between(today, today).differences()).isEmpty();
    }
}
