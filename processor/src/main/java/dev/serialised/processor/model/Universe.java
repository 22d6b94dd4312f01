package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The declarations that some type reaches, itself included. */
public record Universe(Map<ClassName, Declaration> declarations) {
    public Declaration declarationOf(Reference type) {
        return Objects.requireNonNull(declarations.get(type.id().type()));
    }

    public List<Variant> variantsOf(Reference type) {
        return declarationOf(type).variantsFor(type.arguments());
    }

    public Stream<ValueType> componentTypesOf(Reference type) {
        return variantsOf(type).stream()
                .flatMap(variant -> variant.members().stream())
                .map(Member::type);
    }

    /** What can be reached from {@code start} through one reference or more, nearest first. */
    public static <T> Set<T> reachable(T start, Function<T, Stream<T>> next) {
        Set<T> reached = new LinkedHashSet<>();
        Deque<T> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            next.apply(waiting.remove()).forEach(each -> {
                if (reached.add(each)) {
                    waiting.add(each);
                }
            });
        }
        return reached;
    }

    /** The types that a fold of the root covers: the root, then those that contain it and that it contains. */
    public List<Reference> groupOf(Reference root) {
        Map<Reference, List<Reference>> containers = new HashMap<>();
        Set<Reference> below = reachable(root, type -> {
            List<Reference> targets = componentTypesOf(type)
                    .flatMap(each -> each.foldTarget().stream())
                    .distinct()
                    .toList();
            targets.forEach(target -> containers
                    .computeIfAbsent(target, unused -> new ArrayList<>())
                    .add(type));
            return targets.stream();
        });
        Set<Reference> above = reachable(root, type -> containers.getOrDefault(type, List.of()).stream());
        return Stream.concat(Stream.of(root), below.stream().filter(above::contains))
                .distinct()
                .toList();
    }

    /**
     * The layout of a type, from the computation that the runtime uses.
     *
     * @throws IllegalArgumentException if a type is beyond the format's limits
     */
    public Layout layoutOf(Reference root) {
        Map<ClassName, EnumType> enums = new HashMap<>();
        declarations.values().stream().flatMap(Declaration::mentionedTypes).forEach(type -> {
            if (type instanceof EnumType enumeration) {
                enums.put(enumeration.type(), enumeration);
            }
        });
        List<Named> named = new ArrayList<>();
        Map<Named, Desc> indexes = new HashMap<>();
        Function<Named, Desc> refer = type -> indexes.computeIfAbsent(type, unused -> {
            named.add(type);
            return new Desc.Ref(named.size() - 1);
        });
        Desc desc = refer.apply(named(root, false));
        List<Definition> definitions = new ArrayList<>();
        while (definitions.size() < named.size()) {
            Named next = named.get(definitions.size());
            Reference type = next.type();
            EnumType enumeration = enums.get(type.id().type());
            definitions.add(
                    enumeration != null
                            ? new Definition(Definition.Kind.ENUM, type.id().prefix(), enumeration.constants())
                            : define(type, part -> refer.apply(named(part, next.isCompact()))));
        }
        Predicate<Desc> isCompact =
                type -> type instanceof Desc.Ref ref && named.get(ref.index()).isCompact();
        return Schema.of(desc, definitions, isCompact).layout();
    }

    private record Named(Reference type, boolean isCompact) {}

    /** A map's entry has the layout of the type that declares the map. */
    private Named named(Reference type, boolean isInCompact) {
        Declaration declaration = declarations.get(type.id().type());
        return new Named(
                type,
                declaration != null
                        ? declaration.isCompact()
                        : isInCompact && type.id().equals(MapType.ENTRY));
    }

    private Definition define(Reference type, Function<Reference, Desc> refer) {
        if (type.id().equals(MapType.ENTRY)) {
            return Definition.ofRecord(
                    "Entry",
                    Component.of("key", type.arguments().get(0).describe(refer)),
                    Component.of("value", type.arguments().get(1).describe(refer)));
        }
        List<Constructor> constructors = new ArrayList<>();
        for (Variant variant : variantsOf(type)) {
            List<Component> components = variant.members().stream()
                    .map(member -> new Component(
                            member.name(),
                            member.type().describe(refer),
                            member.formerly(),
                            member.defaultLiteral().orElse(null)))
                    .toList();
            constructors.add(new Constructor(variant.name(), components, variant.formerly(), variant.dropped()));
        }
        Definition.Kind kind = declarationOf(type).isSealed() ? Definition.Kind.SEALED : Definition.Kind.RECORD;
        return new Definition(kind, type.id().type().simpleName(), constructors);
    }
}
