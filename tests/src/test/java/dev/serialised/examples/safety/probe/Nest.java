package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Contains itself in every way that a type can. */
@Serialised(editable = true, adapters = Foreign.OfNest.class)
public sealed interface Nest {
    record End() implements Nest {}

    record Left(Nest inner, byte mark) implements Nest {}

    record Right(byte mark, Nest inner) implements Nest {}

    record Listed(List<Nest> items) implements Nest {}

    @SuppressWarnings("ArrayRecordComponent")
    record Arrayed(Nest[] items) implements Nest {}

    record Maybe(Optional<Nest> inner) implements Nest {}

    record OrNull(@Nullable Nest inner) implements Nest {}

    record Members(Set<Nest> members) implements Nest {}

    record Keyed(Map<Nest, Byte> entries) implements Nest {}

    record Valued(Map<String, Nest> entries) implements Nest {}

    record Chained(Seq<Nest> items) implements Nest {}

    record Paired(Pair<Nest, String> pair) implements Nest {}

    record Adapted(Foreign<Nest> inner) implements Nest {}
}
