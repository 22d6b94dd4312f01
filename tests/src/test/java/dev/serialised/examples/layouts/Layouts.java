package dev.serialised.examples.layouts;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.serialised.Codec;
import dev.serialised.Header;

public final class Layouts {
    private Layouts() {}

    /** Skips a case that asks for a {@code BARE} header of a compact type. */
    public static void assumeAllows(Codec<?, ?> codec, Header header) {
        assumeTrue(header != Header.BARE || !codec.schema().layout().isCompact());
    }
}
