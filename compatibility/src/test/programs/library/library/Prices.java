package library;

import dev.serialised.Adapter;
import dev.serialised.Serialised;
import java.time.Instant;
import java.util.Currency;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Serialised(
        editable = true,
        adapters = {Prices.AsCode.class, Prices.AsMillis.class})
public record Prices(
        Currency home, @Nullable Currency second, Map<Currency, Long> cents, Seq<Currency> earlier, Instant at) {
    public static final class AsCode implements Adapter<Currency, String> {
        @Override
        public String toStored(Currency currency) {
            return currency.getCurrencyCode();
        }

        @Override
        public Currency fromStored(String code) {
            return Currency.getInstance(code);
        }
    }

    /** Package-private, so that code generated elsewhere cannot name it. */
    static final class AsMillis implements Adapter<Instant, Long> {
        @Override
        public Long toStored(Instant instant) {
            return instant.toEpochMilli();
        }

        @Override
        public Instant fromStored(Long millis) {
            return Instant.ofEpochMilli(millis);
        }
    }
}
