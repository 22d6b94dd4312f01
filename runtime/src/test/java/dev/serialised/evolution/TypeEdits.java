package dev.serialised.evolution;

import dev.serialised.evolution.RandomEdits.Stranded;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Edits the type of one component, and models what that does to a value. */
final class TypeEdits {
    record Edited(Desc type, UnaryOperator<Object> convert) {}

    private record Widened(Scalar type, Function<String, Object> parse) {}

    private static final List<Widened> NUMBERS = List.of(
            new Widened(Scalar.SHORT, text -> new BigDecimal(text).shortValueExact()),
            new Widened(Scalar.FLOAT, Float::valueOf),
            new Widened(Scalar.INT, text -> new BigDecimal(text).intValueExact()),
            new Widened(Scalar.DOUBLE, Double::valueOf),
            new Widened(Scalar.LONG, text -> new BigDecimal(text).longValueExact()),
            new Widened(Scalar.BIG_INTEGER, BigInteger::new),
            new Widened(Scalar.BIG_DECIMAL, BigDecimal::new));

    /** Where in {@link #NUMBERS} the types that hold every value of a type begin. */
    private static final Map<Scalar, Integer> FIRST_WIDER = Map.of(
            Scalar.BYTE, 0, Scalar.SHORT, 1, Scalar.CHAR, 1, Scalar.INT, 3, Scalar.LONG, 5, Scalar.BIG_INTEGER, 6);

    private final RandomEdits edits;
    private final Random random;

    TypeEdits(RandomEdits edits, Random random) {
        this.edits = edits;
        this.random = random;
    }

    Edited edit(Desc old) {
        return edit(old, true, true);
    }

    /** Twice optional, or a list of lists, could be read in two ways. */
    private Edited edit(Desc old, boolean mayBeOptional, boolean mayBeListed) {
        if (old instanceof Desc.OptionalOf optional) {
            boolean listed = edits.oneWay();
            Edited content = edit(optional.content(), false, !listed);
            UnaryOperator<Object> convert = value -> ((Optional<?>) value).map(content.convert());
            return listed
                    ? new Edited(
                            new Desc.ListOf(content.type()),
                            value -> ((Optional<?>) convert.apply(value))
                                    .stream().toList())
                    : new Edited(new Desc.OptionalOf(content.type()), convert);
        }
        Edited plain = editPlain(old);
        if (mayBeOptional && edits.oneWay()) {
            return wrap(plain, Desc.OptionalOf::new, Optional::of);
        } else if (mayBeListed && !(old instanceof Desc.ListOf || old instanceof Desc.SetOf) && edits.oneWay()) {
            return random.nextBoolean()
                    ? wrap(plain, Desc.ListOf::new, List::of)
                    : wrap(plain, Desc.SetOf::new, Set::of);
        }
        return plain;
    }

    private static Edited wrap(Edited plain, UnaryOperator<Desc> type, UnaryOperator<Object> value) {
        return new Edited(
                type.apply(plain.type()), old -> value.apply(plain.convert().apply(old)));
    }

    private Edited editPlain(Desc old) {
        if (old instanceof Desc.Ref ref) {
            return new Edited(ref, value -> edits.convert(ref, (GenericValue) value));
        } else if (old instanceof Desc.ListOf list) {
            return listOf(edit(list.element(), true, false));
        } else if (old instanceof Desc.SetOf set) {
            Edited key = edit(set.element(), true, false);
            return edits.oneWay()
                    ? listOf(key)
                    : new Edited(new Desc.SetOf(key.type()), value -> convertSet((Set<?>) value, key));
        } else if (old instanceof Desc.MapOf map) {
            Edited key = edit(map.key());
            Edited item = edit(map.value());
            return new Edited(
                    new Desc.MapOf(key.type(), item.type()), value -> convertMap((Map<?, ?>) value, key, item));
        }
        return edits.oneWay() ? widen((Scalar) old) : new Edited(old, value -> value);
    }

    private static Edited listOf(Edited element) {
        return new Edited(
                new Desc.ListOf(element.type()),
                value -> ((Collection<?>) value).stream().map(element.convert()).toList());
    }

    private Set<Object> convertSet(Set<?> keys, Edited key) {
        int fallbacksBefore = edits.fallbacksTaken;
        Set<Object> converted = keys.stream().map(key.convert()).collect(Collectors.toSet());
        if (converted.size() < keys.size()) {
            if (edits.fallbacksTaken == fallbacksBefore) {
                throw new Stranded(false);
            }
            edits.hasMerged = true;
        }
        return converted;
    }

    private static Map<Object, Object> convertMap(Map<?, ?> entries, Edited key, Edited item) {
        Map<Object, Object> converted = new HashMap<>();
        entries.forEach((each, value) -> {
            if (converted.put(key.convert().apply(each), item.convert().apply(value)) != null) {
                throw new Stranded(false);
            }
        });
        return converted;
    }

    private Edited widen(Scalar old) {
        if (old == Scalar.FLOAT) {
            return new Edited(Scalar.DOUBLE, value -> ((Float) value).doubleValue());
        } else if (!FIRST_WIDER.containsKey(old)) {
            return new Edited(old, value -> value);
        }
        Widened wider = NUMBERS.get(random.nextInt(FIRST_WIDER.get(old), NUMBERS.size()));
        return new Edited(
                wider.type(),
                value -> wider.parse()
                        .apply(value instanceof Character unit ? Integer.toString(unit) : value.toString()));
    }
}
