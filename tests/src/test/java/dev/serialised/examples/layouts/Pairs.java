package dev.serialised.examples.layouts;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The same shapes, once in each layout. */
final class Pairs {
    private Pairs() {}

    @Serialised(name = "Name", compact = false)
    record Name(String first, String last) {}

    @Serialised(name = "PlainPerson")
    record PlainPerson(int id, String name, Optional<Short> age, List<String> tags) {}

    @Serialised(name = "CompactPerson", compact = true, editable = true)
    record CompactPerson(int id, String name, Optional<Short> age, List<String> tags) {}

    @Serialised(name = "PlainShelf")
    record PlainShelf(
            List<Name> names, Set<String> words, Map<String, List<String>> index, Optional<List<String>> spare) {}

    @Serialised(name = "CompactShelf", compact = true)
    record CompactShelf(
            List<Name> names, Set<String> words, Map<String, List<String>> index, Optional<List<String>> spare) {}

    @Serialised(name = "PlainBox")
    record PlainBox<T>(T item, byte seal) {}

    @Serialised(name = "CompactBox", compact = true)
    record CompactBox<T>(T item, byte seal) {}

    @Serialised(name = "CompactTree", compact = true)
    sealed interface CompactTree {
        record Leaf() implements CompactTree {}

        record Node(CompactTree left, byte value, CompactTree right) implements CompactTree {}
    }
}
