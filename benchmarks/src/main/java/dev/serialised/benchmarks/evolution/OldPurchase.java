package dev.serialised.benchmarks.evolution;

import dev.serialised.Serialised;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

@Serialised
public record OldPurchase(
        UUID id,
        Instant time,
        String buyer,
        String email,
        int cents,
        List<Line> lines,
        String coupon,
        Address address) {
    @Serialised
    public record Line(String sku, int quantity, int cents) {}

    static OldPurchase sample() {
        return new OldPurchase(
                new UUID(0x1234_5678_9abc_def0L, 42),
                Instant.ofEpochSecond(1_700_000_000),
                "Ann Lee",
                "ann.lee@example.org",
                2600,
                List.of(new Line("TEA-250", 2, 800), new Line("MUG-BLUE", 1, 1000)),
                "SPRING",
                new Address("12 Mill Lane", "Leeds", "LS1 4AB"));
    }
}
