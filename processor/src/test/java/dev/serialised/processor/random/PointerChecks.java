package dev.serialised.processor.random;

import static dev.serialised.processor.random.CompiledTypes.call;
import static dev.serialised.processor.random.CompiledTypes.component;
import static dev.serialised.processor.random.CompiledTypes.reflectively;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.serialised.ArrayPointer;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Utf8;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares what was read with a model value, through every accessor below it. */
final class PointerChecks {
    private final HeapValues heap;
    private final Map<List<Object>, ReferenceHeaders> headers = new HashMap<>();

    /** The layout of the type whose component is being checked. */
    private boolean inCompactType;

    PointerChecks(HeapValues heap) {
        this.heap = heap;
    }

    ReferenceHeaders headersOf(Type type) {
        return headers.computeIfAbsent(List.of(type, inCompactType), key -> new ReferenceHeaders(type, inCompactType));
    }

    void check(Type type, Object expected, Object read, String path) {
        if (type instanceof Type.Maybe maybe) {
            Optional<?> content = maybe.nullable() ? Optional.ofNullable(read) : (Optional<?>) read;
            assertEquals(((Optional<?>) expected).isPresent(), content.isPresent(), path);
            content.ifPresent(each -> check(maybe.content(), ((Optional<?>) expected).orElseThrow(), each, path));
        } else if (type instanceof Type.Many many) {
            whole(type, expected, (Pointer<?>) read, path);
            elements(many, (List<?>) expected, read, path);
        } else if (type instanceof Type.Declared declared && declared.kind() != Declaration.Kind.ENUM) {
            whole(type, expected, (Pointer<?>) read, path);
            boolean outer = inCompactType;
            inCompactType = declared.declaration().isCompact;
            components(declared, (Type.Made) expected, read, path);
            inCompactType = outer;
        } else {
            onHeap(type, expected, read, path);
        }
    }

    /** Each part is a value in its own right, a flattened record too. */
    private void whole(Type type, Object expected, Pointer<?> pointer, String path) {
        byte[] body = ReferenceBody.of(type, expected, inCompactType);
        pointer.validate();
        assertEquals(body.length, pointer.byteSize(), path);
        for (Header kind : headersOf(type).kinds()) {
            assertArrayEquals(headersOf(type).message(kind, body), pointer.toBytes(kind), path + " under " + kind);
        }
        onHeap(type, expected, pointer.deserialise(), path);
    }

    private void onHeap(Type type, Object expected, Object object, String path) {
        Object found = heap.fromUser(type, object);
        assertEquals(expected, found, path);
        // To equals, all NaNs are alike.
        assertArrayEquals(ReferenceBody.of(type, expected, false), ReferenceBody.of(type, found, false), path);
    }

    private void components(Type.Declared type, Type.Made expected, Object pointer, String path) {
        Object view = call(pointer, "view");
        if (!type.isRecord()) {
            String name = type.constructor(expected.tag()).name();
            assertEquals(name, pointer.getClass().getSimpleName(), path);
            assertEquals(name, view.getClass().getSimpleName(), path);
        }
        List<Type> types = type.components(expected.tag());
        for (int i = 0; i < types.size(); i++) {
            String name = Declaration.componentName(i);
            String below = path + "." + name;
            Object read = component(pointer, i);
            check(types.get(i), expected.components().get(i), read, below);
            assertEquals(read, component(view, i), below + " in the view");
            if (type.constructor(expected.tag()).components().get(i) instanceof Type.Scalar
                    && read instanceof String text) {
                assertEquals(Utf8.of(text), call(pointer, name + "Utf8"), below);
            }
        }
    }

    private void elements(Type.Many type, List<?> expected, Object read, String path) {
        if (type.isPrimitiveArray()) {
            primitives(type, expected, (ArrayPointer.OfPrimitive<?>) read, path);
            return;
        }
        Collection<?> collection = read instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) read;
        assertEquals(expected.size(), collection.size(), path);
        Iterator<?> elements = collection.iterator();
        for (int i = 0; i < expected.size(); i++) {
            String below = path + "[" + i + "]";
            Object element = elements.next();
            if (read instanceof Map<?, ?> map) {
                entry(type.arguments(), (Type.Made) expected.get(i), map, (Map.Entry<?, ?>) element, below);
                continue;
            }
            check(type.element(), expected.get(i), element, below);
            if (read instanceof Set<?> set) {
                assertTrue(set.contains(element), below + " by what it reads as");
                assertTrue(set.contains(heap.toUser(type.element(), expected.get(i))), below + " by its value");
            } else {
                assertEquals(element, ((List<?>) read).get(i), below);
            }
        }
        assertFalse(elements.hasNext(), path);
    }

    private void entry(List<Type> types, Type.Made expected, Map<?, ?> map, Map.Entry<?, ?> entry, String path) {
        check(types.get(0), expected.components().get(0), entry.getKey(), path + ".key");
        check(types.get(1), expected.components().get(1), entry.getValue(), path + ".value");
        Object key = heap.toUser(types.get(0), expected.components().get(0));
        assertTrue(map.containsKey(key), path + " by its key's value");
        assertEquals(entry.getValue(), map.get(key), path + " by its key's value");
        assertEquals(entry.getValue(), map.get(entry.getKey()), path + " by what its key reads as");
    }

    private void primitives(Type.Many type, List<?> expected, ArrayPointer.OfPrimitive<?> array, String path) {
        assertEquals(expected.size(), array.size(), path);
        onHeap(type, expected, array.toArray(), path);
        Class<?> element = ((Type.Scalar) type.element()).kind().unboxed();
        for (Class<?> view : ArrayPointer.class.getClasses()) {
            if (view.getSimpleName().equalsIgnoreCase("Of" + element)) {
                Method get = reflectively(() -> view.getMethod("get", long.class));
                for (int i = 0; i < expected.size(); i++) {
                    long index = i;
                    onHeap(type.element(), expected.get(i), reflectively(() -> get.invoke(array, index)), path);
                }
                return;
            }
        }
        throw new AssertionError("No view of " + element + "[]");
    }
}
