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
import org.jspecify.annotations.Nullable;

/** Compares the components of two versions of a constructor or record. */
final class Components {
    private final Comparison comparison;
    private final Bridge owner;
    private final int storedTag;
    private final int currentTag;
    private final Suffix suffix;
    private final Kinship kinship;
    private final Layer from;
    private final Layer to;
    private final Members stored;
    private final Members current;
    private final Matching matching;

    private Components(
            Comparison comparison, Bridge owner, int storedTag, int currentTag, Suffix suffix, Kinship kinship) {
        this.storedTag = storedTag;
        this.currentTag = currentTag;
        this.kinship = kinship;
        this.comparison = comparison;
        this.owner = owner;
        this.suffix = suffix;
        this.from = owner.from.layer(storedTag);
        this.to = owner.to.layer(currentTag);
        this.stored = Members.componentsOf(from.constructor(), comparison.budget);
        this.current = Members.componentsOf(to.constructor(), comparison.budget);
        this.matching = new Matching(stored, current);
    }

    /** Fills in one layer of {@code owner}, which {@code suffix} names in a path. */
    static void compare(
            Comparison comparison, Bridge owner, int storedTag, int currentTag, Suffix suffix, Kinship kinship) {
        owner.layers[storedTag] = new Components(comparison, owner, storedTag, currentTag, suffix, kinship).bridge();
    }

    private LayerBridge bridge() {
        Conversions conversions = new Conversions(comparison, owner, storedTag, suffix);
        LayerBridge.Computed whole = conversions.ofWhole(currentTag, matching);
        if (whole != null) {
            whole.arguments().forEach(unused -> kinship.carry());
            return LayerBridge.of(whole);
        }
        Supplier<String> ambiguity = comparison.differences.addNaming(owner, suffix, matching, "component");
        if (ambiguity != null) {
            owner.refuse(storedTag, ambiguity);
        }
        if (owner.from.isCompact() != owner.to.isCompact() && (from.isCompact() || to.isCompact())) {
            note(Effect.CONVERTS, suffix, () -> Comparison.changeOfLayout(owner));
        }
        @Nullable Origin[] computed = new Origin[current.count()];
        List<Integer> suspects = new ArrayList<>();
        for (int index = 0; index < current.count(); index++) {
            computed[index] = conversions.ofComponent(currentTag, index, matching);
            if (computed[index] == null
                    && matching.source(index) == Matching.NONE
                    && !stored.drops(current.get(index).name())) {
                suspects.add(index);
                kinship.gain();
            }
        }
        for (int index = 0; index < stored.count(); index++) {
            if (matching.target(index) == Matching.NONE && !conversions.reads(index)) {
                remove(index, suspects, conversions);
            } else {
                kinship.carry();
            }
        }
        List<Origin> origins = new ArrayList<>();
        for (int index = 0; index < current.count(); index++) {
            Origin origin = computed[index];
            origins.add(origin != null ? origin : matching.source(index) == Matching.NONE ? add(index) : keep(index));
        }
        return LayerBridge.of(from, to, origins);
    }

    private Origin keep(int index) {
        int source = matching.source(index);
        Bridge part = comparison.bridge(
                from.component(source),
                to.component(index),
                owner.readerOf(currentTag, index),
                owner,
                suffix.into(current, index));
        return new LayerBridge.Kept(index, source, part);
    }

    /** The suspects are the added components that this one may have become. */
    private void remove(int index, List<Integer> suspects, Conversions conversions) {
        owner.mark(Bridge.Trait.REORDERS);
        owner.mark(Bridge.Trait.DROPS);
        Suffix path = suffix.into(stored, index);
        if (current.drops(stored.get(index).name())) {
            kinship.dropOnPurpose();
            note(Effect.CONVERTS, path, () -> "component dropped");
            return;
        }
        Layout type = from.component(index);
        kinship.lose(
                canBeEmpty(type) || from.constructor().components().get(index).defaultLiteral() != null);
        for (int newcomer : suspects) {
            String method = conversions.nearlyReading(type, currentTag, newcomer);
            if (method != null) {
                refuse(path, () -> missedConversion(stored.printed(index), method));
                return;
            } else if (Likeness.mayHaveBecome(type, to.component(newcomer), owner.to, comparison.budget)) {
                refuse(path, () -> suspectedRename(stored.printed(index), current.printed(newcomer)));
                return;
            }
        }
        note(Effect.LOSES, path, () -> "component removed");
    }

    private static boolean canBeEmpty(Layout type) {
        return switch (type.kind()) {
            case OPTIONAL, LIST, SET, MAP -> true;
            default -> false;
        };
    }

    private static String suspectedRename(String removed, String added) {
        return "removed while " + added + ", which could hold it, is added, which looks like a rename. If it is, mark "
                + added + " @Formerly(\"" + removed + "\") or give it a method that @Converts; if not, declare"
                + " @Serialised(dropped = \"" + removed + "\")";
    }

    private static String missedConversion(String removed, String method) {
        return "removed, while " + method
                + " takes such a value under another name. If it is the same data, add a method that"
                + " @Converts with a parameter called " + removed + "; if not, declare @Serialised(dropped = \""
                + removed + "\")";
    }

    private Origin add(int index) {
        Layout type = to.component(index);
        Suffix path = suffix.into(current, index);
        String literal = to.constructor().components().get(index).defaultLiteral();
        if (literal != null) {
            return addDefault(index, path, type, literal);
        }
        if (canBeEmpty(type)) {
            String state = type.kind() == Layout.Kind.OPTIONAL ? "absent" : "empty";
            note(Effect.CONVERTS, path, () -> "component added, and starts " + state);
        } else {
            refuse(
                    path,
                    () -> "component added, but the data has no " + type
                            + " for it. Make it Optional or @Nullable, or give it a @Default or a method that @Converts");
        }
        return LayerBridge.Added.empty(index, type);
    }

    private Origin addDefault(int index, Suffix path, Layout type, String literal) {
        comparison.budget.spendOnNames(literal.length());
        Supplier<String> added = () -> "component added with the default \"" + Text.name(literal) + "\"";
        try {
            Origin origin = new LayerBridge.Added(index, 0, Bytes.of(Literals.encode(type, literal)));
            note(Effect.CONVERTS, path, added);
            return origin;
        } catch (IllegalArgumentException invalid) {
            refuse(path, () -> added.get() + ", but " + invalid.getMessage());
            return LayerBridge.Added.empty(index, type);
        }
    }

    private void refuse(Suffix path, Supplier<String> text) {
        comparison.differences.refuse(owner, storedTag, path, text);
    }

    private void note(Effect effect, Suffix path, Supplier<String> text) {
        comparison.differences.add(effect, owner, path, text);
    }
}
