package dev.serialised.processor.model;

import dev.serialised.schema.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A type that has passed every check, with all that generating its code takes.
 *
 * @param group its recursive group, itself first
 * @param warnings what javac's lint would say about code that mentions its parts, by {@code SuppressWarnings} key
 */
public record Subject(
        Declaration declaration, Layout layout, List<Instance> group, Set<String> warnings, Universe universe) {
    /** One type of a recursive group, with its arguments filled in. */
    public record Instance(Reference type, Declaration declaration, List<Variant> variants, Layout layout) {}

    /** Finds the layouts of the group's other members inside the root's. */
    public static Subject of(Declaration root, Universe universe, Layout rootLayout, Set<String> warnings) {
        List<Reference> types = universe.groupOf(root.self());
        Map<Reference, Layout> layouts = new HashMap<>(Map.of(root.self(), rootLayout));
        List<Instance> group = new ArrayList<>();
        // Each member is listed after one that contains it.
        for (Reference type : types) {
            Layout layout = Objects.requireNonNull(layouts.get(type));
            List<Variant> variants = universe.variantsOf(type);
            group.add(new Instance(type, universe.declarationOf(type), variants, layout));
            for (int tag = 0; tag < variants.size(); tag++) {
                List<Member> members = variants.get(tag).members();
                for (int i = 0; i < members.size(); i++) {
                    ValueType component = members.get(i).type();
                    Layout componentLayout = layout.layer(tag).component(i);
                    component
                            .foldTarget()
                            .ifPresent(target -> layouts.putIfAbsent(target, innermost(component, componentLayout)));
                }
            }
        }
        return new Subject(root, rootLayout, List.copyOf(group), warnings, universe);
    }

    private static Layout innermost(ValueType type, Layout layout) {
        if (type instanceof MapType map) {
            return innermost(map.value(), layout.element().layer(0).component(1));
        }
        return type instanceof Wrapper wrapper ? innermost(wrapper.element(), layout.element()) : layout;
    }

    public TypeId id() {
        return declaration.id();
    }

    /** The index in the group of the type that a fold finds in a component, if it is in the group. */
    public OptionalInt memberIndexOf(ValueType component) {
        return IntStream.range(0, group.size())
                .filter(index -> component
                        .foldTarget()
                        .equals(Optional.of(group.get(index).type())))
                .findFirst();
    }

    /** Whether the type is a record whose own code can fill room that another has claimed. */
    public boolean fillsClaimedRoom() {
        return LayerWrite.joinsARun(layout())
                && declaration().variants().get(0).members().stream()
                        .allMatch(member -> member.type().isCell());
    }
}
