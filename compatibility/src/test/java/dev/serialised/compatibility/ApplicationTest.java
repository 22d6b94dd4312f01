package dev.serialised.compatibility;

import java.util.List;

/** A program whose types hold the library's, from another package. */
class ApplicationTest extends ProgramContract {
    ApplicationTest() {
        super(
                "application",
                "application.Main",
                List.of("flattened: 3 Ann 12", "deep outline, folds: [1001]", "edited: 30 9 70 80 90 2"));
    }
}
