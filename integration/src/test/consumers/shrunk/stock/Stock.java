package stock;

import dev.serialised.Adapter;
import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@Serialised(editable = true, adapters = Stock.AsCode.class)
record Stock(
        int count,
        Grade grade,
        Map<Currency, BigDecimal> prices,
        Set<Grade> wanted,
        Optional<LocalDate> due,
        Pair<String, Grade> best,
        long[] weights,
        Part part) {
    enum Grade {
        FINE,
        @Formerly("WORN")
        USED
    }

    @Serialised
    record Pair<A, B>(A first, B second) {}

    @Serialised
    sealed interface Part {
        record Bolt(int size) implements Part {}

        record Kit(List<Part> parts) implements Part {}
    }

    /** What a later version keeps of a stock. */
    @Serialised(dropped = {"prices", "wanted", "due", "best", "weights", "part"})
    record Summary(Grade grade, @Formerly("count") long total, @Default("none") String note) {}

    static final class AsCode implements Adapter<Currency, String> {
        @Override
        public String toStored(Currency currency) {
            return currency.getCurrencyCode();
        }

        @Override
        public Currency fromStored(String code) {
            return Currency.getInstance(code);
        }
    }
}
