package dev.serialised.compatibility;

import java.util.List;

/** A program whose types hold the library's, from the library's own package. */
class NeighbourTest extends ProgramContract {
    NeighbourTest() {
        super(
                "neighbour",
                "library.Main",
                List.of("flattened: 3 Ann 12 hush", "deep street, folds: [601]", "edited: 30 13 9"));
    }
}
