package dev.serialised.examples.samples;

import dev.serialised.Serialised;
import dev.serialised.examples.samples.Frozen.Name;
import dev.serialised.examples.samples.Frozen.Point;
import dev.serialised.examples.samples.Frozen.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types of the samples of format version 2. Like those files, they never change. */
public final class FrozenCompact {
    private FrozenCompact() {}

    @Serialised(compact = true)
    public sealed interface Tree {
        record Leaf() implements Tree {}

        record Node(Tree left, byte value, Tree right) implements Tree {}
    }

    @Serialised(compact = true)
    public record Spot(short x, boolean seen) {}

    @Serialised(compact = true)
    public record Person(int id, String name, Optional<Short> age, List<String> tags) {}

    @Serialised(compact = true)
    public record Box<T>(T item, byte seal) {}

    @Serialised(compact = true)
    public record Containers(
            Name plainFirst,
            Point point,
            @Nullable String note,
            List<Unit> units,
            List<List<String>> rows,
            Set<Name> names,
            Map<String, Byte> fixedValues,
            Map<Byte, String> fixedKeys,
            Map<Name, Person> people,
            Box<List<String>> box,
            Name plainLast) {}

    /** A plain type around compact ones. */
    @Serialised
    public record Holder(Person person, Spot spot, List<Person> people, Tree tree, byte end) {}
}
