package dev.serialised.benchmarks;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the classes that a peer has to register. */
final class Parts {
    private Parts() {}

    /** Every concrete class that a type names, however deeply, with itself first. */
    static Set<Class<?>> of(Class<?> root) {
        Set<Class<?>> found = new LinkedHashSet<>();
        collect(root, found);
        found.removeIf(Class::isInterface);
        return found;
    }

    private static void collect(Type type, Set<Class<?>> found) {
        if (type instanceof ParameterizedType generic) {
            collect(generic.getRawType(), found);
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> collect(argument, found));
        } else if (type instanceof Class<?> plain && found.add(plain)) {
            if (plain.isRecord()) {
                Stream.of(plain.getRecordComponents()).forEach(component -> collect(component.getGenericType(), found));
            } else if (plain.isSealed()) {
                Stream.of(plain.getPermittedSubclasses()).forEach(constructor -> collect(constructor, found));
            }
        }
    }
}
