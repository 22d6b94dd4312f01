package library;

import dev.serialised.Serialised;
import org.jspecify.annotations.Nullable;

@Serialised(editable = true)
public record Pair<A, B>(
        A first, B second, int count, @Nullable A spare) {}
