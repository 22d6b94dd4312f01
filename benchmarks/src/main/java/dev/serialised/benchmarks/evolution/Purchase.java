package dev.serialised.benchmarks.evolution;

import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@link OldPurchase} after a rename, a removal, two additions and two widenings, one of them in a list's elements. */
@Serialised(dropped = "coupon")
public record Purchase(
        UUID id,
        Instant time,
        @Formerly("buyer") String customer,
        String email,
        long cents,
        @Default("EUR") String currency,
        List<Line> lines,
        Address address,
        @Nullable String note) {
    @Serialised
    public record Line(String sku, int quantity, long cents) {}
}
