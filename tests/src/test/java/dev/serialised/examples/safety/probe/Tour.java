package dev.serialised.examples.safety.probe;

import static dev.serialised.examples.safety.probe.Attempts.require;

import dev.serialised.ArrayEditor;
import dev.serialised.ArrayPointer;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Utf8;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Calls every accessor, view, fold and look-up that can be reached from a pointer or an editor. */
final class Tour {
    /** Many operations are linear, so an unbounded tour would be quadratic. */
    private static final int MOST_STOPS = 400;

    private static final ClassValue<List<Method>> METHODS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> !Modifier.isStatic(method.getModifiers())
                            && !method.isBridge()
                            && isOurs(method.getDeclaringClass()))
                    .sorted(Comparator.comparing(Method::toString))
                    .toList();
        }
    };

    private final Attempts attempts;
    private final List<Object> stops = new ArrayList<>();

    private Tour(Attempts attempts) {
        this.attempts = attempts;
    }

    /** Returns all that was reached. */
    static List<Object> of(Object root, Attempts attempts) {
        Tour tour = new Tour(attempts);
        tour.stops.add(root);
        for (int i = 0; i < Math.min(tour.stops.size(), MOST_STOPS); i++) {
            tour.visit(tour.stops.get(i));
        }
        return tour.stops;
    }

    private static boolean isOurs(Class<?> type) {
        return type.getPackageName().startsWith("dev.serialised.examples");
    }

    private void reach(Callable<?> part) {
        attempts.get(part).ifPresent(stops::add);
    }

    private void visit(Object stop) {
        if (stop instanceof Pointer<?> pointer) {
            pointer(pointer);
        }
        switch (stop) {
            case Optional<?> optional -> optional.ifPresent(stops::add);
            case List<?> list ->
                attempts.run(() -> IntStream.range(0, list.size()).forEach(i -> reach(() -> list.get(i))));
            case Set<?> set -> attempts.run(() -> set.forEach(element -> element(set, element)));
            case Map<?, ?> map -> attempts.run(() -> map.keySet().forEach(key -> entry(map, key)));
            case ArrayPointer.OfPrimitive<?> array -> primitives(array);
            case ArrayEditor.OfBoolean flags ->
                attempts.run(() -> LongStream.range(0, flags.longSize()).forEach(i -> flags.set(i, flags.get(i))));
            case ArrayEditor.OfInt ints ->
                attempts.run(() -> LongStream.range(0, ints.longSize()).forEach(i -> ints.set(i, ints.get(i))));
            case Utf8 text -> text(text);
            default -> {
                if (!(stop instanceof Record)) {
                    generated(stop);
                }
            }
        }
    }

    private void pointer(Pointer<?> pointer) {
        attempts.get(pointer::toString);
        attempts.get(pointer::hashCode);
        attempts.run(pointer::validate);
        attempts.get(() -> pointer.toBytes(Header.FINGERPRINT));
    }

    private void element(Set<?> set, Object element) {
        reach(() -> element);
        attempts.run(() -> require(set.contains(element) || !attempts.valid(), "a set contains its elements"));
    }

    private void entry(Map<?, ?> map, Object key) {
        element(map.keySet(), key);
        reach(() -> map.get(key));
    }

    private void primitives(ArrayPointer.OfPrimitive<?> array) {
        reach(array::toArray);
        if (array instanceof ArrayPointer.OfBoolean flags) {
            attempts.run(() -> LongStream.range(0, flags.longSize()).forEach(flags::get));
        } else if (array instanceof ArrayPointer.OfLong longs) {
            attempts.run(() -> LongStream.range(0, longs.longSize()).forEach(longs::get));
        }
    }

    private void text(Utf8 text) {
        attempts.get(() -> text.contentEquals("é") || text.startsWith(Utf8.of("a")));
        attempts.get(text::toString)
                .map(Utf8::of)
                .ifPresent(again -> require(
                        again.equals(text) && again.hashCode() == text.hashCode() && again.compareTo(text) == 0,
                        "a string has one encoding"));
    }

    private void generated(Object stop) {
        Set<Long> counts = new HashSet<>();
        for (Method method : METHODS.get(stop.getClass())) {
            if (method.getName().equals("view")) {
                reach(() -> method.invoke(stop).toString());
            } else if (method.getParameterCount() == 0) {
                reach(() -> method.invoke(stop));
            } else if (method.getName().matches("fold(ToLong)?(Parallel)?")) {
                attempts.get(() -> (Long) method.invoke(stop, Folds.counting(method.getParameterTypes()[0])))
                        .ifPresent(counts::add);
            } else if (method.getName().startsWith("set")) {
                attempts.get(() -> setToItself(stop, method));
            }
        }
        require(counts.size() <= 1, "every kind of fold gives the same result");
        stops.addAll(counts);
    }

    private static Object setToItself(Object editor, Method setter) throws ReflectiveOperationException {
        String name = setter.getName().substring(3, 4).toLowerCase(Locale.ROOT)
                + setter.getName().substring(4);
        Method getter = editor.getClass().getMethod(name);
        boolean readsAsValue = getter.getGenericReturnType().equals(setter.getGenericParameterTypes()[0]);
        return readsAsValue ? setter.invoke(editor, getter.invoke(editor)) : null;
    }
}
