package dev.serialised.examples.evolution;

import dev.serialised.Formerly;
import dev.serialised.Serialised;
import java.util.Map;

/** Versions of an enum that is a map's key. */
final class Stocks {
    private Stocks() {}

    enum Size {
        SMALL,
        LARGE
    }

    enum MoreSizes {
        @Formerly("SMALL")
        LITTLE,
        LARGE,
        HUGE
    }

    enum Descending {
        LARGE,
        MEDIUM,
        SMALL
    }

    @Serialised
    record First(Map<Size, String> shelves) {}

    @Serialised
    record Grown(Map<MoreSizes, String> shelves) {}

    @Serialised
    record Reversed(Map<Descending, String> shelves) {}
}
