package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each layout inside the other, directly, in every container, and in one recursive group. */
@Serialised(compact = true, editable = true)
public sealed interface Mixed {
    record Stop() implements Mixed {}

    record Both(Loose first, int count, Tight tight, List<String> words, Point point, Loose last) implements Mixed {}

    record Keyed(Map<Loose, Tight> byLoose, Map<String, Point> byText, Set<Tight> tights, List<Unit> units)
            implements Mixed {}

    @Serialised(compact = false, editable = true, name = "Loose")
    record Loose(String head, Tight tight, List<String> words, Optional<Mixed> more, short tail) {}

    @Serialised(compact = true, editable = true, name = "Tight")
    record Tight(String left, byte mark, @Nullable String right) {}
}
