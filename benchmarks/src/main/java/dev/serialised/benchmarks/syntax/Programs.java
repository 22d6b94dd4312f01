package dev.serialised.benchmarks.syntax;

import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Seeded;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Grows a class with random members, from the declarations of the types. */
public final class Programs {
    /** From here on, nodes are as small as their types allow. */
    private static final int DEEPEST = 7;

    private final Seeded random = new Seeded();

    private Programs() {}

    public static Sample<Declaration, DeclarationPointer> sample(int members) {
        Programs programs = new Programs();
        List<Member> grown = programs.random.list(members, members, () -> (Member) programs.grow(Member.class, 0));
        Declaration root = new Declaration.OfClass("Program", new ArrayList<>(), Optional.empty(), grown);
        return new Sample<>(Declaration.class, DeclarationSerialiser.CODEC, root, HeapWalk::walk, PointerWalk::walk);
    }

    private Object grow(Type type, int depth) {
        if (type instanceof ParameterizedType container) {
            Supplier<Object> element = () -> grow(container.getActualTypeArguments()[0], depth);
            return container.getRawType().equals(List.class)
                    ? random.list(0, depth < DEEPEST ? 3 : 0, element)
                    : random.optional(depth < DEEPEST ? 60 : 0, element);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isSealed()) {
            // Each type's first constructor can end a branch, and is its commonest.
            Class<?>[] constructors = plain.getPermittedSubclasses();
            return node(random.chance(100 * depth / DEEPEST) ? constructors[0] : random.oneOf(constructors), depth);
        }
        return plain.isRecord() ? node(plain, depth) : scalar(plain);
    }

    private Object node(Class<?> constructor, int depth) {
        if (constructor == Expression.Text.class) {
            return new Expression.Text(random.chance(20) ? random.japanese(1, 5) : random.words(1, 5, " "));
        }
        Constructor<?> canonical = constructor.getConstructors()[0];
        Object[] components = Stream.of(canonical.getGenericParameterTypes())
                .map(type -> grow(type, depth + 1))
                .toArray();
        try {
            return canonical.newInstance(components);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("Cannot make a " + constructor.getName(), failure);
        }
    }

    private Object scalar(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String" -> random.words(1, 2, "_");
            case "Operator" -> random.oneOf(Operator.values());
            case "boolean" -> random.chance(50);
            case "int", "long" -> random.below(1000);
            default -> throw new IllegalArgumentException("Cannot make a " + type);
        };
    }
}
