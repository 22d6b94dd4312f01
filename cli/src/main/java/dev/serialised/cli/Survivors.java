package dev.serialised.cli;

import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Layout.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds whether any value of a stored type avoids all the constructors and constants that are gone. Where a name could
 * mean several members, one that lets a value through is enough.
 */
final class Survivors {
    private record Pair(Layout stored, Layout current) {}

    /** It holds once this many of its inputs do: all of a constructor's components, or any one constructor. */
    private static final class Condition {
        final List<Condition> dependants = new ArrayList<>();
        int missing;

        Condition(int missing) {
            this.missing = missing;
        }
    }

    private final Map<Pair, Condition> conditions = new HashMap<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final List<Condition> holding = new ArrayList<>();

    private Survivors() {}

    /** Whether the stored type has values, and none of them can migrate. */
    static boolean noneBetween(Layout stored, Layout current) {
        return !new Survivors().exist(stored, current) && new Survivors().exist(stored, stored);
    }

    /** Both lists grow as they are read, so a long chain of types needs no stack. */
    private boolean exist(Layout stored, Layout current) {
        Condition root = conditionOf(stored, current);
        for (int next = 0; next < pairs.size(); next++) {
            expand(pairs.get(next));
        }
        for (int next = 0; next < holding.size(); next++) {
            for (Condition dependant : holding.get(next).dependants) {
                if (--dependant.missing == 0) {
                    holding.add(dependant);
                }
            }
        }
        return root.missing <= 0;
    }

    private Condition conditionOf(Layout stored, Layout current) {
        boolean wrapped = current.kind() == Kind.OPTIONAL && stored.kind() != Kind.OPTIONAL;
        return conditions.computeIfAbsent(new Pair(stored, wrapped ? current.element() : current), pair -> {
            pairs.add(pair);
            return new Condition(1);
        });
    }

    private void expand(Pair pair) {
        Condition whole = Objects.requireNonNull(conditions.get(pair));
        Layout stored = pair.stored();
        Layout current = pair.current();
        if (stored.kind() == Kind.RECORD && current.kind() == Kind.RECORD) {
            components(stored.layer(0), current.layer(0), whole);
        } else if (stored.kind() == current.kind() && (stored.kind() == Kind.SEALED || stored.kind() == Kind.ENUM)) {
            List<List<Integer>> targets = namesakes(constructorNames(stored), constructorNames(current));
            for (int tag = 0; tag < targets.size(); tag++) {
                for (int target : targets.get(tag)) {
                    if (stored.kind() == Kind.ENUM) {
                        allOf(0, whole);
                    } else {
                        components(stored.layer(tag), current.layer(target), whole);
                    }
                }
            }
        } else {
            // A scalar, or something that can be empty.
            allOf(0, whole);
        }
    }

    private void components(Layer stored, Layer current, Condition whole) {
        List<List<Integer>> targets = namesakes(componentNames(stored), componentNames(current));
        int[] kept = IntStream.range(0, targets.size())
                .filter(index -> !targets.get(index).isEmpty())
                .toArray();
        Condition all = allOf(kept.length, whole);
        for (int index : kept) {
            Condition any = new Condition(1);
            any.dependants.add(all);
            for (int target : targets.get(index)) {
                conditionOf(stored.component(index), current.component(target))
                        .dependants
                        .add(any);
            }
        }
    }

    private Condition allOf(int inputs, Condition dependant) {
        Condition all = new Condition(inputs);
        all.dependants.add(dependant);
        if (inputs == 0) {
            holding.add(all);
        }
        return all;
    }

    /** For each stored member, the current ones that share a present or earlier name with it. */
    private static List<List<Integer>> namesakes(List<List<String>> stored, List<List<String>> current) {
        Map<String, List<Integer>> byName = new HashMap<>();
        for (int index = 0; index < current.size(); index++) {
            for (String name : current.get(index)) {
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(index);
            }
        }
        return stored.stream()
                .map(names -> names.stream()
                        .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                        .distinct()
                        .toList())
                .toList();
    }

    private static List<List<String>> constructorNames(Layout type) {
        List<Constructor> constructors = type.definition().constructors();
        return constructors.stream()
                .map(each -> names(each.name(), each.formerly()))
                .toList();
    }

    private static List<List<String>> componentNames(Layer layer) {
        List<Component> components = layer.constructor().components();
        return components.stream()
                .map(each -> names(each.name(), each.formerly()))
                .toList();
    }

    private static List<String> names(String name, List<String> formerly) {
        return Stream.concat(Stream.of(name), formerly.stream()).toList();
    }
}
