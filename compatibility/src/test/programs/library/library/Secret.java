package library;

import dev.serialised.Serialised;

/** Only a type in this package can hold it. */
@Serialised(editable = true)
record Secret(String word, int level, Kind kind) {
    @Serialised
    sealed interface Kind {
        record Open() implements Kind {}

        record Locked(String key, Kind inner) implements Kind {}
    }
}
