package dev.serialised.processor.read;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/** javac's tree API, which is the only way to a type's source file on Java 17. */
@FunctionalInterface
interface JavacTrees {
    int MOST_WRAPPERS = 4;

    /** Empty if the type comes from a class file. */
    Optional<JavaFileObject> sourceOf(TypeElement type);

    /** Empty if the compiler is not javac, or is out of reach. */
    static Optional<JavacTrees> of(ProcessingEnvironment environment) {
        return inside(environment, MOST_WRAPPERS);
    }

    /** The tree API needs the compiler's own environment, which build tools wrap. */
    private static Optional<JavacTrees> inside(Object candidate, int wrappersLeft) {
        if (candidate instanceof ProcessingEnvironment environment) {
            try {
                return Optional.of(Link.to(environment));
            } catch (IllegalArgumentException | LinkageError notJavacsOwn) {
                // Look inside it, below.
            }
        }
        if (wrappersLeft == 0) {
            return Optional.empty();
        }
        return wrapped(candidate).stream()
                .flatMap(inner -> inside(inner, wrappersLeft - 1).stream())
                .findFirst();
    }

    private static List<Object> wrapped(Object wrapper) {
        if (Proxy.isProxyClass(wrapper.getClass())) {
            return List.of(Proxy.getInvocationHandler(wrapper));
        }
        List<Object> inner = new ArrayList<>();
        for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                try {
                    Object value = field.trySetAccessible() ? field.get(wrapper) : null;
                    if (value instanceof ProcessingEnvironment || value instanceof InvocationHandler) {
                        inner.add(value);
                    }
                } catch (IllegalAccessException closed) {
                    // Another field may hold it.
                }
            }
        }
        return inner;
    }

    /** A class of its own, so that nothing else fails to load where {@code jdk.compiler} is absent. */
    final class Link {
        private Link() {}

        static JavacTrees to(ProcessingEnvironment environment) {
            Trees trees = Trees.instance(environment);
            return type -> Optional.ofNullable(trees.getPath(type))
                    .map(path -> path.getCompilationUnit().getSourceFile());
        }
    }
}
