package dev.serialised.evolution;

import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random schemas, and random generic values of them. */
final class RandomData {
    private static final List<Scalar> SCALARS = List.of(
            Scalar.BYTE,
            Scalar.SHORT,
            Scalar.CHAR,
            Scalar.INT,
            Scalar.LONG,
            Scalar.FLOAT,
            Scalar.DOUBLE,
            Scalar.BOOLEAN,
            Scalar.STRING,
            Scalar.BIG_INTEGER,
            Scalar.LOCAL_DATE);

    private final Random random;
    private final int typeCount;

    RandomData(Random random) {
        this.random = random;
        this.typeCount = 1 + random.nextInt(5);
    }

    Schema schema() {
        List<Definition> definitions =
                IntStream.range(0, typeCount).mapToObj(this::definition).toList();
        // All plain, all compact, or a mix.
        int compact = pick(List.of(0, -1, random.nextInt()));
        return Schema.of(
                random.nextBoolean() ? new Desc.Ref(0) : new Desc.SetOf(type(0, 1)),
                definitions,
                type -> ((compact >> (type instanceof Desc.Ref ref ? ref.index() : typeCount)) & 1) != 0);
    }

    /** Only later types are direct parts of a record or a first constructor, so each type has a finite value. */
    private Definition definition(int index) {
        Definition.Kind kind = pick(List.of(Definition.Kind.values()));
        int count = kind == Definition.Kind.RECORD ? 1 : 1 + random.nextInt(4);
        List<Constructor> constructors = new ArrayList<>();
        for (int tag = 0; tag < count; tag++) {
            Component[] components = new Component[kind == Definition.Kind.ENUM ? 0 : random.nextInt(5)];
            for (int i = 0; i < components.length; i++) {
                components[i] = Component.of("c" + i, type(tag == 0 ? index + 1 : 0, 2));
            }
            constructors.add(Constructor.of("K" + tag, components));
        }
        return new Definition(kind, "T" + index, constructors);
    }

    private Desc type(int firstDirect, int nesting) {
        return switch (random.nextInt(nesting == 0 ? 5 : 9)) {
            case 0, 1 -> pick(SCALARS);
            case 2, 3, 4 ->
                firstDirect < typeCount ? new Desc.Ref(random.nextInt(firstDirect, typeCount)) : pick(SCALARS);
            case 5 -> new Desc.OptionalOf(type(0, nesting - 1));
            case 6 -> new Desc.ListOf(type(0, nesting - 1));
            case 7 -> new Desc.SetOf(type(0, nesting - 1));
            default -> new Desc.MapOf(type(0, nesting - 1), type(0, nesting - 1));
        };
    }

    Object value(Layout type, int fuel) {
        int count = fuel <= 0 ? 0 : random.nextInt(4);
        return switch (type.kind()) {
            case SCALAR -> scalar(type.scalar());
            case ENUM -> GenericValue.of(pick(type.definition().constructors()).name());
            case RECORD, SEALED -> constructed(type.layer(fuel <= 0 ? 0 : random.nextInt(type.layerCount())), fuel);
            case OPTIONAL -> count == 0 ? Optional.empty() : Optional.of(value(type.element(), fuel - 1));
            case LIST -> elements(type, count, fuel);
            case SET -> new LinkedHashSet<>(elements(type, count, fuel));
            case MAP -> {
                Map<Object, Object> map = new LinkedHashMap<>();
                for (Object element : elements(type, count, fuel + 1)) {
                    List<Object> entry = ((GenericValue) element).components();
                    map.put(entry.get(0), entry.get(1));
                }
                yield map;
            }
        };
    }

    private List<Object> elements(Layout type, int count, int fuel) {
        return Stream.generate(() -> value(type.element(), fuel - 1))
                .limit(count)
                .toList();
    }

    private GenericValue constructed(Layer layer, int fuel) {
        return new GenericValue(
                layer.constructor().name(),
                IntStream.range(0, layer.componentCount())
                        .mapToObj(index -> value(layer.component(index), fuel - 1))
                        .toList());
    }

    private Object scalar(Scalar scalar) {
        long bits = random.nextBoolean() ? random.nextInt(-1, 2) : random.nextLong();
        return switch (scalar) {
            case BYTE -> Byte.valueOf((byte) bits);
            case SHORT -> Short.valueOf((short) bits);
            case CHAR -> Character.valueOf((char) bits);
            case INT -> Integer.valueOf((int) bits);
            case LONG -> Long.valueOf(bits);
            case FLOAT -> Float.valueOf((float) bits / 3);
            case DOUBLE -> Double.valueOf((double) bits / 3);
            case BOOLEAN -> Boolean.valueOf(bits > 0);
            case STRING -> "é".repeat(random.nextInt(3));
            case BIG_INTEGER -> BigInteger.valueOf(bits).pow(3);
            case LOCAL_DATE -> LocalDate.ofEpochDay((short) bits);
            default -> throw new IllegalArgumentException(scalar.toString());
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
