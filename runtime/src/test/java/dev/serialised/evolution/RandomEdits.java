package dev.serialised.evolution;

import dev.serialised.Codec;
import dev.serialised.Pointer;
import dev.serialised.evolution.TypeEdits.Edited;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Conversion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Edits a schema, and models what the edits do to a value on the heap, with no matching of names. */
final class RandomEdits {
    /** The value has no counterpart in the edited schema. */
    static final class Stranded extends RuntimeException {
        private static final long serialVersionUID = 1;

        final boolean isUnbridged;

        Stranded(boolean isUnbridged) {
            this.isUnbridged = isUnbridged;
        }
    }

    private record Part(Component component, Function<List<Object>, Object> fromOld) {}

    // What the edits hold.
    boolean hasUnbridged;
    boolean hasUnlisted;

    // What the value has met.
    int fallbacksTaken;
    boolean hasMerged;
    boolean hasLost;
    boolean hasRunCode;

    private final Random random;
    private final boolean reversible;
    private final int rarity;
    private final TypeEdits types;
    private final ModelReader reader = new ModelReader();
    private final List<Map<String, UnaryOperator<GenericValue>>> recipes = new ArrayList<>();
    private final Edited root;
    private final Codec<Object, Pointer<Object>> codec;

    /** If {@code reversible}, it makes only edits that the old schema can undo. */
    RandomEdits(Schema old, Random random, boolean reversible) {
        this.random = random;
        this.reversible = reversible;
        this.rarity = 3 << random.nextInt(5);
        this.types = new TypeEdits(this, random);
        for (Definition definition : old.definitions()) {
            edit(definition, old.isCompact(new Desc.Ref(recipes.size())) != sometimes());
        }
        root = types.edit(old.root());
        codec = reader.codec(root.type(), old.layout().isCompact() != sometimes());
    }

    Codec<Object, Pointer<Object>> codec() {
        return codec;
    }

    Object convert(Object value) {
        return root.convert().apply(value);
    }

    GenericValue convert(Desc.Ref type, GenericValue value) {
        return recipes.get(type.index()).get(value.constructor()).apply(value);
    }

    private void edit(Definition old, boolean isCompact) {
        Definition.Kind kind = old.kind() == Definition.Kind.RECORD && oneWay() ? Definition.Kind.SEALED : old.kind();
        boolean hasFallback = kind != Definition.Kind.RECORD && oneWay();
        ModelReader.Type type =
                reader.add(kind, reversible ? "Edited" + old.name() : old.name(), isCompact, hasFallback);
        Map<String, UnaryOperator<GenericValue>> recipe = new HashMap<>();
        List<Constructor> constructors = type.constructors;
        for (Constructor constructor : old.constructors()) {
            if (!constructors.isEmpty() && oneWay() && (hasFallback || random.nextBoolean())) {
                recipe.put(constructor.name(), remove(hasFallback));
            } else if (kind != Definition.Kind.ENUM && oneWay()) {
                recipe.put(constructor.name(), convertWhole(constructor, type));
            } else {
                recipe.put(constructor.name(), edit(constructor, type));
            }
        }
        if (hasFallback) {
            constructors.add(Constructor.of(ModelReader.FALLBACK));
        }
        if (kind != Definition.Kind.RECORD && sometimes()) {
            int count = kind == Definition.Kind.ENUM && random.nextInt(3) == 0 ? 256 : 1;
            int at = random.nextBoolean() ? constructors.size() : 0;
            IntStream.range(0, count).forEach(index -> constructors.add(at, Constructor.of("New" + index)));
        }
        if (sometimes()) {
            Collections.shuffle(constructors, random);
        }
        recipes.add(recipe);
    }

    private UnaryOperator<GenericValue> remove(boolean hasFallback) {
        hasUnlisted = true;
        return value -> {
            hasLost = true;
            if (!hasFallback) {
                throw new Stranded(false);
            }
            fallbacksTaken++;
            return GenericValue.of(ModelReader.FALLBACK);
        };
    }

    /** The components get new names, and so does a constructor. */
    private UnaryOperator<GenericValue> convertWhole(Constructor old, ModelReader.Type type) {
        boolean isRecord = type.kind == Definition.Kind.RECORD;
        String name = isRecord ? old.name() : "Converted" + old.name();
        List<Edited> edited =
                old.components().stream().map(each -> types.edit(each.type())).toList();
        Conversion.Call call = values -> new GenericValue(name, values.asList());
        type.conversions.add(() -> {
            Conversion conversion = isRecord
                    ? Conversion.ofRecord("whole", 0, call)
                    : Conversion.ofConstructor("whole", old.name(), call);
            for (int index = 0; index < edited.size(); index++) {
                conversion.reading(
                        old.components().get(index).name(),
                        reader.formOf(edited.get(index).type()));
            }
            return conversion;
        });
        type.constructors.add(Constructor.of(
                name,
                IntStream.range(0, edited.size())
                        .mapToObj(index ->
                                Component.of("whole" + index, edited.get(index).type()))
                        .toArray(Component[]::new)));
        return value -> {
            hasRunCode = true;
            return new GenericValue(
                    name,
                    IntStream.range(0, edited.size())
                            .mapToObj(index -> edited.get(index)
                                    .convert()
                                    .apply(value.components().get(index)))
                            .toList());
        };
    }

    private UnaryOperator<GenericValue> edit(Constructor old, ModelReader.Type type) {
        List<String> formerly = type.kind != Definition.Kind.RECORD && sometimes() ? List.of(old.name()) : List.of();
        String name = formerly.isEmpty() ? old.name() : "Renamed" + old.name();
        boolean gains = type.kind != Definition.Kind.ENUM && sometimes();
        List<Part> parts = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        for (int index = 0; index < old.components().size(); index++) {
            Component component = old.components().get(index);
            if (oneWay()) {
                dropped.add(component.name());
            } else {
                parts.add(oneWay() ? convertOne(component, index, name, type) : keep(component, index));
            }
        }
        // Beside an addition, a removal that is not listed would look like a rename.
        boolean loses = !dropped.isEmpty() && !gains && random.nextBoolean();
        hasUnlisted |= loses;
        if (gains) {
            parts.add(random.nextInt(parts.size() + 1), rarely() ? unbridged("required") : added());
        }
        if (sometimes()) {
            Collections.shuffle(parts, random);
        }
        type.constructors.add(new Constructor(
                name, parts.stream().map(Part::component).toList(), formerly, loses ? List.of() : dropped));
        return value -> {
            hasLost |= loses;
            return new GenericValue(
                    name,
                    parts.stream()
                            .map(part -> part.fromOld().apply(value.components()))
                            .toList());
        };
    }

    private Part keep(Component old, int index) {
        if (rarely()) {
            return unbridged(old.name());
        }
        Edited edited = types.edit(old.type());
        Component component = sometimes()
                ? new Component("renamed" + old.name(), edited.type(), List.of(old.name()), null)
                : Component.of(old.name(), edited.type());
        return new Part(component, components -> edited.convert().apply(components.get(index)));
    }

    /** It either lists the migrated value twice, or hashes the stored one, which can make two keys equal. */
    private Part convertOne(Component old, int index, String constructor, ModelReader.Type type) {
        String name = "converted" + old.name();
        Edited edited = random.nextBoolean() ? types.edit(old.type()) : null;
        UnaryOperator<Object> code =
                edited != null ? value -> List.of(value, value) : value -> (byte) (value.hashCode() & 3);
        type.conversions.add(() -> edited != null
                ? type.conversionOf(constructor, name, values -> code.apply(values.get(0)))
                        .reading(old.name(), reader.formOf(edited.type()))
                : type.conversionOf(
                                constructor,
                                name,
                                values ->
                                        code.apply(values.<GenericPointer>get(0).deserialise()))
                        .reading(old.name()));
        return new Part(
                Component.of(name, edited != null ? new Desc.ListOf(edited.type()) : Scalar.BYTE), components -> {
                    hasRunCode = true;
                    return code.apply(
                            edited != null ? edited.convert().apply(components.get(index)) : components.get(index));
                });
    }

    private Part unbridged(String name) {
        hasUnbridged = true;
        return new Part(Component.of(name, Scalar.UUID), components -> {
            throw new Stranded(true);
        });
    }

    private Part added() {
        return switch (random.nextInt(7)) {
            case 0 -> added(new Desc.OptionalOf(Scalar.INT), null, Optional.empty());
            case 1 -> added(new Desc.OptionalOf(Scalar.STRING), null, Optional.empty());
            case 2 -> added(new Desc.ListOf(new Desc.OptionalOf(Scalar.STRING)), null, List.of());
            case 3 -> added(new Desc.MapOf(Scalar.INT, Scalar.STRING), null, Map.of());
            case 4 -> added(Scalar.STRING, "none", "none");
            case 5 -> added(new Desc.OptionalOf(Scalar.SHORT), "3", Optional.of((short) 3));
            default -> added(Scalar.LONG, "-7", -7L);
        };
    }

    private static Part added(Desc type, String literal, Object value) {
        return new Part(new Component("added", type, List.of(), literal), components -> value);
    }

    private boolean sometimes() {
        return random.nextInt(rarity) == 0;
    }

    boolean oneWay() {
        return !reversible && sometimes();
    }

    private boolean rarely() {
        return oneWay() && random.nextBoolean();
    }
}
