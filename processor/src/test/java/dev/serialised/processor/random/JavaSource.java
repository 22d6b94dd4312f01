package dev.serialised.processor.random;

import static java.util.stream.Collectors.joining;

import dev.serialised.processor.random.Declaration.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Declarations as a user would write them. */
final class JavaSource {
    /** The enum that a sealed interface permits, and that is nested in it. */
    static final String PERMITTED_ENUM = "Constants";

    private JavaSource() {}

    static String file(Declaration declaration) {
        return """
            package %s;
            import dev.serialised.Serialised;
            import java.math.*;
            import java.net.URI;
            import java.time.*;
            import java.util.*;
            import org.jspecify.annotations.Nullable;
            %s
            """.formatted(declaration.packageName, of(declaration));
    }

    static String of(Declaration declaration) {
        return switch (declaration.kind) {
            case ENUM -> "public enum " + declaration.name + constants(declaration);
            case RECORD ->
                annotation(declaration) + " public " + record(declaration, declaration.constructors.get(0)) + " {}";
            case SEALED -> sealed(declaration);
        };
    }

    private static String annotation(Declaration declaration) {
        return declaration.isCompact ? "@Serialised(compact = true)" : "@Serialised";
    }

    private static String sealed(Declaration declaration) {
        String self = of(declaration.self());
        Map<String, String> permitted = new LinkedHashMap<>();
        for (Constructor constructor : declaration.constructors) {
            if (constructor.isConstant()) {
                permitted.put(
                        PERMITTED_ENUM, "enum " + PERMITTED_ENUM + " implements " + self + constants(declaration));
            } else {
                permitted.put(constructor.name(), record(declaration, constructor) + " implements " + self + " {}");
            }
        }
        List<String> members = new ArrayList<>(permitted.values());
        String clause = "";
        if (declaration.hasPermitsClause) {
            // The clause gives the tags, whatever the order of the source.
            Collections.reverse(members);
            clause = permitted.keySet().stream()
                    .map(name -> declaration.name + "." + name)
                    .collect(joining(", ", " permits ", ""));
        }
        return annotation(declaration) + " public sealed interface " + self + clause + " {\n  "
                + String.join("\n  ", members) + "\n}";
    }

    private static String constants(Declaration declaration) {
        return declaration.constructors.stream()
                .filter(Constructor::isConstant)
                .map(Constructor::name)
                .collect(joining(", ", " { ", " }"));
    }

    private static String record(Declaration declaration, Constructor constructor) {
        return "record " + constructor.name() + arguments(declaration.variables)
                + IntStream.range(0, constructor.components().size())
                        .mapToObj(i -> of(constructor.components().get(i)) + " " + Declaration.componentName(i))
                        .collect(joining(", ", "(", ")"));
    }

    static String of(Type type) {
        return of(type, "", "");
    }

    /** Java writes an array's outermost dimension first, each after its own annotation. */
    private static String of(Type type, String annotation, String dimensions) {
        if (type instanceof Type.Maybe maybe && maybe.nullable()) {
            return of(maybe.content(), "@Nullable ", dimensions);
        } else if (type instanceof Type.Many many && many.container() == Type.Container.ARRAY) {
            return of(many.element(), "", dimensions + (annotation.isEmpty() ? "" : " ") + annotation + "[]");
        }
        return annotation + plain(type) + dimensions;
    }

    private static String plain(Type type) {
        if (type instanceof Type.Scalar scalar) {
            return (scalar.primitive() ? scalar.kind().unboxed() : scalar.kind().boxed).getSimpleName();
        } else if (type instanceof Type.Variable variable) {
            return "V" + variable.index();
        } else if (type instanceof Type.Maybe maybe) {
            return "Optional<" + of(maybe.content()) + ">";
        } else if (type instanceof Type.Many many) {
            return (!many.isSorted() ? "List" : many.container() == Type.Container.SET ? "Set" : "Map")
                    + arguments(many.arguments());
        }
        Type.Declared declared = (Type.Declared) type;
        return declared.declaration().name + arguments(declared.arguments());
    }

    private static String arguments(List<? extends Type> types) {
        return types.isEmpty() ? "" : types.stream().map(JavaSource::of).collect(joining(", ", "<", ">"));
    }
}
