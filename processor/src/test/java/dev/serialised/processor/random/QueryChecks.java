package dev.serialised.processor.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.ListPointer;
import dev.serialised.MapPointer;
import dev.serialised.Pointer;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.SetPointer;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.processor.random.Type.Made;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compares {@code findAll}, {@code rewrite} and the {@code with} methods with the same operations on model values. */
record QueryChecks(CompiledTypes classes, HeapValues heap, RandomValues values, Codec<Object, Pointer<Object>> codec) {
    private static final int ANY_TAG = -1;

    /** A type, or one of its constructors. */
    private record Wanted(Declaration declaration, int tag) {
        boolean matches(Type type, Object value) {
            return type instanceof Type.Declared declared
                    && declared.declaration() == declaration
                    && (tag == ANY_TAG || ((Made) value).tag() == tag);
        }
    }

    private static final class RepeatedKey extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    void check(List<Declaration> all, Type.Declared type, Object value, Pointer<Object> pointer) {
        GenericPointer generic = GenericPointer.from(pointer.toBytes());
        for (Declaration declaration : all) {
            if (declaration.kind != Declaration.Kind.ENUM) {
                boolean isWhole = declaration.kind == Declaration.Kind.RECORD
                        || values.random().nextBoolean();
                int tag = isWhole ? ANY_TAG : values.random().nextInt(declaration.constructors.size());
                search(new Wanted(declaration, tag), type, value, pointer, generic);
            }
        }
        replaceComponents(type, (Made) value, pointer);
    }

    @SuppressWarnings("unchecked") // The types exist only at run time.
    private void search(Wanted wanted, Type type, Object value, Pointer<Object> pointer, GenericPointer generic) {
        Type.Declared target = wanted.declaration().self();
        String constructor =
                wanted.tag() == ANY_TAG ? "" : target.constructor(wanted.tag()).name();
        Class<Pointer<Object>> pointers = (Class<Pointer<Object>>)
                classes.load(target, constructor.isEmpty() ? "Pointer" : "Pointer$" + constructor);
        String name = wanted.declaration().name + (constructor.isEmpty() ? "" : "." + constructor);
        List<String> expected = new ArrayList<>();
        collect(wanted, type, value, expected);

        assertEquals(expected, pointer.findAll(pointers).map(QueryChecks::body).toList(), name);
        assertEquals(expected, generic.findAll(name).map(QueryChecks::body).toList(), name + " by name");
        if (wanted.declaration().isGeneric() || expected.isEmpty()) {
            return;
        }
        Object replacement = values.of(target, 1);
        Predicate<String> isChosen = body -> body.hashCode() % 3 != 0;
        Codec<Object, GenericPointer> genericCodec = GenericSerialiser.codec(codec.schema());
        List<Supplier<Pointer<Object>>> rewrites = List.of(
                () -> codec.run(pointer.rewrite(
                        pointers,
                        each -> isChosen.test(body(each)),
                        each -> Serialising.of(heap.toUser(target, replacement)))),
                () -> genericCodec.run(generic.rewrite(
                        name,
                        each -> isChosen.test(body(each)),
                        each -> Serialising.of(HeapValues.toGeneric(target, replacement)))));
        try {
            Object rewritten = rewritten(
                    type,
                    value,
                    (part, content) -> wanted.matches(part, content) && isChosen.test(body(part, content)),
                    replacement);
            rewrites.forEach(run -> assertEquals(body(type, rewritten), body(run.get()), "rewriting " + name));
        } catch (RepeatedKey refused) {
            rewrites.forEach(run -> assertThrows(SerialisedException.class, run::get, "rewriting " + name));
        }
    }

    private static void collect(Wanted wanted, Type type, Object value, List<String> found) {
        if (wanted.matches(type, value)) {
            found.add(body(type, value));
        }
        mapParts(type, value, (part, content) -> {
            collect(wanted, part, content, found);
            return content;
        });
    }

    private static Object rewritten(Type type, Object value, BiPredicate<Type, Object> test, Object replacement) {
        return test.test(type, value)
                ? replacement
                : mapParts(type, value, (part, content) -> rewritten(part, content, test, replacement));
    }

    private static Object mapParts(Type type, Object value, BiFunction<Type, Object, Object> change) {
        if (type instanceof Type.Maybe maybe) {
            return ((Optional<?>) value).map(content -> change.apply(maybe.content(), content));
        } else if (type instanceof Type.Many many) {
            Collection<Object> elements = many.isSorted() ? new TreeSet<>(KeyOrder.ofKeys(many)) : new ArrayList<>();
            for (Object element : (List<?>) value) {
                if (!elements.add(change.apply(many.element(), element))) {
                    throw new RepeatedKey();
                }
            }
            return List.copyOf(elements);
        } else if (type instanceof Type.Declared declared) {
            Made made = (Made) value;
            List<Type> types = declared.components(made.tag());
            return new Made(
                    made.tag(),
                    IntStream.range(0, types.size())
                            .mapToObj(i ->
                                    change.apply(types.get(i), made.components().get(i)))
                            .toList());
        }
        return value;
    }

    /** A chain of {@code with} calls in any order, some of which change one element of a collection. */
    @SuppressWarnings("unchecked") // As above.
    private void replaceComponents(Type.Declared type, Made value, Pointer<Object> pointer) {
        List<Type> types = type.components(value.tag());
        List<Object> expected = new ArrayList<>(value.components());
        Object chain = pointer;
        for (int step = 0; step < 3 && !types.isEmpty(); step++) {
            int index = values.random().nextInt(types.size());
            Type component = types.get(index);
            Method with = Arrays.stream(chain.getClass().getMethods())
                    .filter(method -> method.getName().equals("withC" + index))
                    .findFirst()
                    .orElseThrow();
            Object argument;
            if (component instanceof Type.Many many && many.container() != Type.Container.ARRAY) {
                List<Object> elements =
                        new ArrayList<>((List<?>) value.components().get(index));
                argument = changeOne(many, elements, CompiledTypes.component(pointer, index));
                expected.set(index, elements);
            } else {
                expected.set(index, values.of(component, 2));
                Object user = heap.toUser(component, expected.get(index));
                argument =
                        with.getParameterTypes()[0] == Serialising.class && user != null ? Serialising.of(user) : user;
            }
            Object earlier = chain;
            chain = CompiledTypes.reflectively(() -> with.invoke(earlier, argument));

            assertEquals(
                    body(type, new Made(value.tag(), expected)), body(codec.run((Serialising<Object>) chain)), "with");
        }
    }

    /** Changes the model's elements, and returns the process that does the same to the view. */
    @SuppressWarnings("unchecked") // As above.
    private Serialising<?> changeOne(Type.Many type, List<Object> elements, Object view) {
        int choice = elements.isEmpty() ? 0 : values.random().nextInt(3);
        int index = elements.isEmpty() ? 0 : values.random().nextInt(elements.size());
        Object element = values.of(type.element(), 2);
        if (view instanceof ListPointer<?, ?>) {
            ListPointer<Object, ?> list = (ListPointer<Object, ?>) view;
            Serialising<Object> process = Serialising.of(heap.toUser(type.element(), element));
            if (choice == 0) {
                elements.add(element);
                return list.withAppended(process);
            }
            elements.remove(index);
            if (choice == 1) {
                elements.add(index, element);
            }
            return choice == 1 ? list.with(index, process) : list.without(index);
        }

        Object item = choice == 2 ? elements.get(index) : element;
        boolean isMap = view instanceof Map<?, ?>;
        Object key = heap.toUser(
                type.arguments().get(0), isMap ? ((Made) item).components().get(0) : item);
        elements.removeIf(each -> KeyOrder.ofKeys(type).compare(each, item) == 0);
        if (choice == 2) {
            return isMap ? ((MapPointer<?, ?, ?, ?>) view).without(key) : ((SetPointer<?, ?>) view).without(key);
        }
        elements.add(item);
        elements.sort(KeyOrder.ofKeys(type));
        return isMap
                ? ((MapPointer<Object, Object, ?, ?>) view)
                        .with(
                                key,
                                Serialising.of(heap.toUser(
                                        type.arguments().get(1),
                                        ((Made) item).components().get(1))))
                : ((SetPointer<Object, ?>) view).with(key);
    }

    private static String body(Type type, Object value) {
        return HexFormat.of().formatHex(ReferenceBody.of(type, value, false));
    }

    private static String body(Pointer<?> pointer) {
        byte[] message = pointer.toBytes(Header.FINGERPRINT);
        return HexFormat.of().formatHex(message, message.length - (int) pointer.byteSize(), message.length);
    }
}
