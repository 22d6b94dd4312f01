package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.serialised.Serialised;
import dev.serialised.processor.model.AdaptedType;
import dev.serialised.processor.model.ListType;
import dev.serialised.processor.model.MapType;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.ObjectArrayType;
import dev.serialised.processor.model.OptionalType;
import dev.serialised.processor.model.PrimitiveArrayType;
import dev.serialised.processor.model.Reference;
import dev.serialised.processor.model.ScalarType;
import dev.serialised.processor.model.SetType;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variable;
import dev.serialised.schema.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Reads the type of one component. It stops at the first fault, so a component gets one error. */
final class TypeReader {
    private static final Map<String, Scalar> SCALARS = Arrays.stream(Scalar.values())
            .collect(Collectors.toUnmodifiableMap(each -> each.javaType().getName(), each -> each));

    private static final String ADAPT = "name an Adapter for it in @Serialised(adapters = ...)";

    private final Element place;
    private final String packageName;
    private final Map<String, Variable> variables;
    private final Adapters adapters;
    private final Findings findings;
    private final Deque<Adapters.Entry> adapting = new ArrayDeque<>();

    TypeReader(
            Element place, String packageName, Map<String, Variable> variables, Adapters adapters, Findings findings) {
        this.place = place;
        this.packageName = packageName;
        this.variables = variables;
        this.adapters = adapters;
        this.findings = findings;
    }

    Optional<ValueType> read(TypeMirror type, Nullability nullability) {
        return read(type, nullability, "");
    }

    private Optional<ValueType> read(TypeMirror type, Nullability nullability, String at) {
        if (!nullability.isNullable(at)) {
            return readPlain(type, nullability, at);
        }
        if (type.getKind().isPrimitive()) {
            return error(
                    "A primitive cannot be null. Remove @Nullable from " + place.getSimpleName() + ", or use the box.");
        }
        return readPlain(type, nullability, at).map(content -> new NullableType(content, nullability.annotationAt(at)));
    }

    private Optional<ValueType> readPlain(TypeMirror type, Nullability nullability, String at) {
        if (type.getKind().isPrimitive()) {
            return Optional.of(primitive(type));
        } else if (type.getKind() == TypeKind.ERROR) {
            return findings.unresolved(place, type);
        } else if (type.getKind() == TypeKind.WILDCARD) {
            return error("A wildcard does not say what is stored. Give " + place.getSimpleName()
                    + " a definite type argument.");
        } else if (type instanceof TypeVariable variable) {
            return Optional.of(Objects.requireNonNull(
                    variables.get(variable.asElement().getSimpleName().toString())));
        }
        Optional<Adapters.Entry> adapter = adapters.find(type);
        if (adapter.isPresent()) {
            return adapted(type, adapter.get());
        }
        return type instanceof ArrayType array
                ? array(array, nullability, at)
                : declared((DeclaredType) type, nullability, at);
    }

    private static ScalarType primitive(TypeMirror type) {
        return new ScalarType(Scalar.valueOf(type.getKind().name()), true);
    }

    private Optional<ValueType> adapted(TypeMirror type, Adapters.Entry entry) {
        if (adapting.contains(entry)) {
            return findings.error(
                    entry.namedOn(),
                    "The adapter " + entry.adapter().getSimpleName() + " stores " + entry.adapted()
                            + " in terms of itself. Adapt it to a @Serialised record, which may contain it.");
        }
        if (type.getKind() == TypeKind.DECLARED && !isNameable(Mirrors.element(type))) {
            return Optional.empty();
        }
        adapting.push(entry);
        Optional<ValueType> stored = read(entry.stored(), Nullability.NONE, "");
        adapting.pop();
        return stored.map(each -> new AdaptedType(TypeName.get(entry.adapted()), ClassName.get(entry.adapter()), each));
    }

    private Optional<ValueType> array(ArrayType array, Nullability nullability, String at) {
        TypeMirror element = array.getComponentType();
        if (element.getKind().isPrimitive()) {
            if (nullability.isNullable(at + ".0") && !nullability.isOnDeclaration()) {
                String name = TypeName.get(element).toString();
                return error("Here @Nullable stands on the " + name
                        + " elements, which cannot be null. For a nullable array, write " + name + " @Nullable [].");
            }
            return Optional.of(new PrimitiveArrayType(primitive(element)));
        } else if (element.getKind() == TypeKind.TYPEVAR) {
            return error(
                    "An array of a type parameter cannot be created at run time. Use List<" + element + "> instead.");
        }
        return read(element, nullability, at + ".0").map(ObjectArrayType::new);
    }

    private Optional<ValueType> declared(DeclaredType type, Nullability nullability, String at) {
        TypeElement element = Mirrors.element(type);
        String name = element.getQualifiedName().toString();
        Scalar scalar = SCALARS.get(name);
        if (scalar != null) {
            return Optional.of(new ScalarType(scalar, false));
        }
        Function<List<ValueType>, ValueType> container = switch (name) {
            case "java.util.List" -> arguments -> new ListType(arguments.get(0));
            case "java.util.Set" -> arguments -> new SetType(arguments.get(0));
            case "java.util.Map" -> arguments -> new MapType(arguments.get(0), arguments.get(1));
            case "java.util.Optional" -> arguments -> new OptionalType(arguments.get(0));
            default -> null;
        };
        if (container != null) {
            return arguments(type, nullability, at).map(container).flatMap(this::rejectNullInOptional);
        }
        boolean annotated = Mirrors.annotation(element, Serialised.class).isPresent();
        if (!annotated && element.getKind() != ElementKind.ENUM) {
            return adapters.excuses(type) ? Optional.empty() : error(unsupported(element));
        }
        if (element.getKind() == ElementKind.ENUM) {
            return isNameable(element) ? Optional.of(EnumReader.read(element, findings)) : Optional.empty();
        }
        // A private annotated type has its own error.
        if (Mirrors.isVisibleFrom(element, ClassName.get(element).packageName()) && !isNameable(element)) {
            return Optional.empty();
        }
        findings.references.add(element);
        return arguments(type, nullability, at).map(arguments -> new Reference(Mirrors.idOf(element), arguments));
    }

    private Optional<ValueType> rejectNullInOptional(ValueType type) {
        return type instanceof OptionalType optional && optional.element() instanceof NullableType
                ? error("An Optional cannot hold null. Remove @Nullable from its type argument.")
                : Optional.of(type);
    }

    private Optional<List<ValueType>> arguments(DeclaredType type, Nullability nullability, String at) {
        TypeElement element = Mirrors.element(type);
        if (type.getTypeArguments().size() != element.getTypeParameters().size()) {
            return error("A raw " + element.getSimpleName() + " does not say what is stored. Give "
                    + place.getSimpleName() + " its type arguments.");
        }
        List<ValueType> arguments = new ArrayList<>();
        for (TypeMirror argument : type.getTypeArguments()) {
            Optional<ValueType> read = read(argument, nullability, at + "." + arguments.size());
            if (read.isEmpty()) {
                return Optional.empty();
            }
            arguments.add(read.get());
        }
        return Optional.of(arguments);
    }

    private boolean isNameable(TypeElement element) {
        findings.mention(element);
        if (Mirrors.isVisibleFrom(element, packageName)) {
            return true;
        }
        error(
                ClassName.get(element).packageName().equals(packageName)
                        ? DeclarationReader.privateType(element)
                        : element.getSimpleName()
                                + " is in another package, so generated code can name it only if it is public.");
        return false;
    }

    private static String unsupported(TypeElement element) {
        String name = element.getSimpleName().toString();
        boolean annotatable = element.getKind() == ElementKind.RECORD
                || (element.getKind() == ElementKind.INTERFACE
                        && element.getModifiers().contains(Modifier.SEALED));
        if (annotatable) {
            return name
                    + " is the type of a component, so it needs its own @Serialised. Annotate it or, if it is not yours, "
                    + ADAPT + ".";
        }
        String instead = Stream.of("List", "Set", "Map")
                .filter(each -> ClassName.get(element).packageName().startsWith("java.util") && name.endsWith(each))
                .findFirst()
                .map(each -> "Declare it as a " + each)
                .orElse(
                        "Use a primitive, String, enum, standard value type, List, Set, Map, Optional, array or @Serialised type");
        return element.getQualifiedName() + " cannot be stored. " + instead + ", or " + ADAPT + ".";
    }

    private <T> Optional<T> error(String message) {
        Adapters.Entry entry = adapting.peek();
        return entry == null
                ? findings.error(place, message)
                : findings.error(
                        entry.namedOn(),
                        "In the stored type of the adapter " + entry.adapter().getSimpleName() + ": " + message);
    }
}
