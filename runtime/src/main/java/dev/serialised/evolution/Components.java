package dev.serialised.evolution;

import dev.serialised.buffer.Bytes;
import dev.serialised.evolution.Differences.Effect;
import dev.serialised.evolution.LayerBridge.Origin;
import dev.serialised.scalar.Literals;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compares the components of two versions of a constructor or record. */
final class Components {
    private final Comparison comparison;
    private final Bridge owner;
    private final Suffix suffix;
    private final Layer from;
    private final Layer to;
    private final Members stored;
    private final Members current;
    private final Matching matching;

    private Components(Comparison comparison, Bridge owner, int storedTag, int currentTag, Suffix suffix) {
        this.comparison = comparison;
        this.owner = owner;
        this.suffix = suffix;
        this.from = owner.from.layer(storedTag);
        this.to = owner.to.layer(currentTag);
        this.stored = Members.componentsOf(from.constructor(), comparison.budget);
        this.current = Members.componentsOf(to.constructor(), comparison.budget);
        this.matching = new Matching(stored, current);
    }

    /** Compares one layer of {@code owner}, which {@code suffix} name in a path. */
    static LayerBridge compare(Comparison comparison, Bridge owner, int storedTag, int currentTag, Suffix suffix) {
        return new Components(comparison, owner, storedTag, currentTag, suffix).bridge();
    }

    private LayerBridge bridge() {
        comparison.differences.addNaming(owner, suffix, matching, "component");
        if (owner.from.isCompact() != owner.to.isCompact() && (from.isCompact() || to.isCompact())) {
            note(Effect.CONVERTS, suffix, () -> Comparison.changeOfLayout(owner));
        }
        List<Integer> suspects = IntStream.range(0, current.count())
                .filter(index -> matching.source(index) == Matching.NONE)
                .filter(index -> !stored.drops(current.get(index).name()))
                .boxed()
                .toList();
        for (int index = 0; index < stored.count(); index++) {
            if (matching.target(index) == Matching.NONE) {
                remove(index, suspects);
            }
        }
        if (isAnotherRecord()) {
            note(
                    Effect.REFUSES,
                    suffix,
                    () -> "the stored " + owner.from + " has no component in common with " + owner.to
                            + ", so it looks like another type. If it is this one, list its components in @Serialised(dropped = ..)");
        }
        List<Origin> origins = new ArrayList<>();
        for (int index = 0; index < current.count(); index++) {
            origins.add(matching.source(index) == Matching.NONE ? add(index) : keep(index));
        }
        return LayerBridge.of(to, origins);
    }

    /** Migrating the wrong file onto itself would otherwise empty it. */
    private boolean isAnotherRecord() {
        return owner.to.kind() == Layout.Kind.RECORD
                && !owner.from.definition().name().equals(owner.to.definition().name())
                && !matching.matchesAny()
                && IntStream.range(0, stored.count())
                        .anyMatch(index -> !current.drops(stored.get(index).name()))
                && IntStream.range(0, current.count())
                        .anyMatch(index -> !stored.drops(current.get(index).name()));
    }

    private Origin keep(int index) {
        int source = matching.source(index);
        Suffix path = suffix.into(current, index);
        return new LayerBridge.Kept(
                source, comparison.bridge(from.component(source), to.component(index), owner, path));
    }

    /** The suspects are the added components that this one may have become. */
    private void remove(int index, List<Integer> suspects) {
        owner.mark(Bridge.Trait.REORDERS);
        Suffix path = suffix.into(stored, index);
        if (!current.drops(stored.get(index).name())) {
            for (int newcomer : suspects) {
                if (Likeness.alike(from.component(index), to.component(newcomer), comparison.budget)) {
                    note(Effect.REFUSES, path, () -> suspectedRename(stored.printed(index), current.printed(newcomer)));
                    return;
                }
            }
        }
        note(Effect.CONVERTS, path, () -> "component removed");
    }

    private static String suspectedRename(String removed, String added) {
        return "removed while " + added + ", of the same type, is added, which looks like a rename. If it is, mark "
                + added + " @Formerly(\"" + removed + "\"); if not, declare @Serialised(dropped = \"" + removed + "\")";
    }

    private Origin add(int index) {
        Layout type = to.component(index);
        Suffix path = suffix.into(current, index);
        String literal = to.constructor().components().get(index).defaultLiteral();
        if (literal != null) {
            return addDefault(path, type, literal);
        }
        switch (type.kind()) {
            case OPTIONAL -> note(Effect.CONVERTS, path, () -> "component added, and starts absent");
            case LIST, SET, MAP -> note(Effect.CONVERTS, path, () -> "component added, and starts empty");
            default ->
                note(
                        Effect.REFUSES,
                        path,
                        () -> "component added, but the data has no " + type
                                + " for it. Make it Optional or @Nullable, or give it a @Default");
        }
        return LayerBridge.Added.empty(type);
    }

    private Origin addDefault(Suffix path, Layout type, String literal) {
        comparison.budget.spendOnNames(literal.length());
        Supplier<String> added = () -> "component added with the default \"" + Text.name(literal) + "\"";
        try {
            Origin origin = new LayerBridge.Added(0, Bytes.of(Literals.encode(type, literal)));
            note(Effect.CONVERTS, path, added);
            return origin;
        } catch (IllegalArgumentException invalid) {
            note(Effect.REFUSES, path, () -> added.get() + ", but " + invalid.getMessage());
            return LayerBridge.Added.empty(type);
        }
    }

    private void note(Effect effect, Suffix path, Supplier<String> text) {
        comparison.differences.add(effect, owner, path, text);
    }
}
