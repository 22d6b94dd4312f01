package dev.serialised.examples.safety.probe;

import dev.serialised.generic.GenericFold;
import dev.serialised.generic.GenericPointer;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Folds of any generated type. */
public final class Folds {
    /** Counts a value and all the parts inside it. */
    public static final GenericFold<Long> PARTS = new GenericFold<>() {
        @Override
        public Long leaf(GenericPointer value) {
            return 1L;
        }

        @Override
        public Long node(GenericPointer value, List<Long> parts) {
            return 1 + parts.stream().mapToLong(Long::longValue).sum();
        }
    };

    private Folds() {}

    /** A fold that gives 1 for a constructor, plus every {@code long} or {@code double} among its arguments. */
    public static <F> F counting(Class<F> fold) {
        return fold.cast(Proxy.newProxyInstance(
                fold.getClassLoader(), new Class<?>[] {fold}, (self, method, arguments) -> {
                    long count = 1 + (arguments == null ? 0 : sum(Arrays.asList(arguments)));
                    return method.getReturnType() == double.class ? (Object) (double) count : (Object) count;
                }));
    }

    private static long sum(Object argument) {
        return switch (argument) {
            case Long count -> count;
            case Double count -> count.longValue();
            case Optional<?> optional -> sum(optional.orElse(null));
            case Map<?, ?> map -> sum(map.keySet()) + sum(map.values());
            case Map.Entry<?, ?> entry -> sum(entry.getKey()) + sum(entry.getValue());
            case Collection<?> items -> items.stream().mapToLong(Folds::sum).sum();
            case null, default -> 0;
        };
    }
}
