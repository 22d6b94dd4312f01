package dev.serialised.schema;

import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks the definitions that a root reaches, and numbers them in order of first mention. */
final class Renumbering {
    private final List<Definition> given;
    private final Map<Integer, Integer> newIndexes = new HashMap<>();
    private final List<Definition> reached = new ArrayList<>();

    private final BitSet compact = new BitSet();
    private final @Nullable Predicate<Desc> isCompact;

    Renumbering(List<Definition> given, @Nullable Predicate<Desc> isCompact) {
        this.given = given;
        this.isCompact = isCompact;
    }

    Desc renumber(Desc desc, int nesting) {
        require(nesting <= Limits.NESTING, "collections and optionals nest deeper than the limit of " + Limits.NESTING);
        if (desc instanceof Scalar) {
            return desc;
        } else if (desc instanceof Desc.Ref ref) {
            Integer known = newIndexes.get(ref.index());
            return new Desc.Ref(known != null ? known : reach(ref.index()));
        } else if (desc instanceof Desc.OptionalOf optional) {
            return new Desc.OptionalOf(renumber(optional.content(), nesting + 1));
        } else if (desc instanceof Desc.ListOf list) {
            return new Desc.ListOf(renumber(list.element(), nesting + 1));
        } else if (desc instanceof Desc.MapOf map) {
            return new Desc.MapOf(renumber(map.key(), nesting + 1), renumber(map.value(), nesting + 1));
        }
        return new Desc.SetOf(renumber(((Desc.SetOf) desc).element(), nesting + 1));
    }

    Definitions reachedDefinitions() {
        List<Definition> renumbered = new ArrayList<>();
        // Renumbering one definition may reach more.
        while (renumbered.size() < reached.size()) {
            Definition definition = reached.get(renumbered.size());
            check(definition);
            List<Constructor> constructors = new ArrayList<>();
            for (Constructor constructor : definition.constructors()) {
                constructors.add(renumber(definition, constructor));
            }
            renumbered.add(new Definition(definition.kind(), definition.name(), constructors));
        }
        return new Definitions(List.copyOf(renumbered), compact);
    }

    private Constructor renumber(Definition owner, Constructor constructor) {
        List<Component> components = new ArrayList<>();
        for (Component each : constructor.components()) {
            components.add(
                    new Component(each.name(), renumber(each.type(), 0), each.formerly(), each.defaultLiteral()));
        }
        String name = owner.kind() == Definition.Kind.RECORD ? owner.name() : constructor.name();
        return new Constructor(name, components, constructor.formerly(), constructor.dropped());
    }

    private int reach(int index) {
        // Joining the message in advance would cost a new JVM several milliseconds.
        if (index < 0 || index >= given.size()) {
            throw new IllegalArgumentException("there is no definition " + index);
        }
        require(reached.size() < Limits.DEFINITIONS, "more types than the limit of " + Limits.DEFINITIONS);
        newIndexes.put(index, reached.size());
        if (isCompact != null && given.get(index).kind() != Definition.Kind.ENUM) {
            compact.set(reached.size(), isCompact.test(new Desc.Ref(index)));
        }
        reached.add(given.get(index));
        return reached.size() - 1;
    }

    private static void check(Definition definition) {
        int count = definition.constructors().size();
        int least = definition.kind() == Definition.Kind.ENUM ? 0 : 1;
        int most = definition.kind() == Definition.Kind.ENUM
                ? Limits.ENUM_CONSTANTS
                : definition.kind() == Definition.Kind.SEALED ? Limits.CONSTRUCTORS : 1;
        if (count < least || count > most) {
            throw invalid(definition, "has " + count + " constructors, but must have " + least + " to " + most);
        }
        Set<String> constructorNames = new HashSet<>();
        for (Constructor constructor : definition.constructors()) {
            if (definition.kind() == Definition.Kind.ENUM
                    && !constructor.components().isEmpty()) {
                throw invalid(definition, "is an enum, but has a constant with components");
            }
            if (constructor.components().size() > Limits.COMPONENTS) {
                throw invalid(
                        definition, "has a constructor with more components than the limit of " + Limits.COMPONENTS);
            }
            requireNew(definition, constructor.name(), constructorNames);
            Set<String> componentNames = new HashSet<>();
            for (Component component : constructor.components()) {
                requireNew(definition, component.name(), componentNames);
            }
        }
    }

    private static void requireNew(Definition definition, String name, Set<String> seen) {
        if (!seen.add(name)) {
            throw invalid(definition, "repeats the name " + Text.name(name));
        }
    }

    private static IllegalArgumentException invalid(Definition definition, String fault) {
        return new IllegalArgumentException(Text.name(definition.name()) + " " + fault);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
