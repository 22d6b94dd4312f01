package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.serialised.Default;
import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.buffer.Bytes;
import dev.serialised.form.JdkValue;
import dev.serialised.processor.model.AdaptedType;
import dev.serialised.processor.model.ContainerClass;
import dev.serialised.processor.model.JdkValueType;
import dev.serialised.processor.model.MapType;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.ObjectArrayType;
import dev.serialised.processor.model.OptionalType;
import dev.serialised.processor.model.PrimitiveArrayType;
import dev.serialised.processor.model.Reference;
import dev.serialised.processor.model.ScalarType;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variable;
import dev.serialised.scalar.Literals;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Form;
import dev.serialised.spi.Forms;
import dev.serialised.support.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import javax.lang.model.type.WildcardType;

/** Reads the type of one component. It stops at the first fault, so a component gets one error. */
final class TypeReader {
    private static final Map<String, Scalar> SCALARS = Arrays.stream(Scalar.values())
            .collect(Collectors.toUnmodifiableMap(each -> each.javaType().getName(), each -> each));

    private static final String ADAPT = "name an Adapter for it in @Serialised(adapters = ...)";
    private static final Map<String, String> INSTEAD = Map.of(
            "java.util.Queue", "Declare it as a Deque",
            "java.sql.Timestamp", "Declare it as an Instant",
            "java.sql.Date", "Declare it as a LocalDate",
            "java.sql.Time", "Declare it as a LocalTime");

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
        return read(type, nullability, "").flatMap(this::checkDefault);
    }

    /** The check that all defaults get knows only the stored type, which for a currency is any string. */
    private Optional<ValueType> checkDefault(ValueType type) {
        ValueType content = type;
        while (content instanceof OptionalType || content instanceof NullableType) {
            content = content.parts().get(0);
        }
        List<String> literals = Mirrors.strings(place, Default.class, "value");
        if (literals.isEmpty()
                || !(content instanceof JdkValueType value)
                || !(value.kind().stored instanceof Scalar)) {
            return Optional.of(type);
        }
        Form<?, ?> form = Forms.valueType(value.kind().type);
        try {
            byte[] stored = Literals.encode(form.layout(), literals.get(0));
            form.check(Bytes.of(stored), 0, stored.length, 0);
            return Optional.of(type);
        } catch (IllegalArgumentException | MalformedDataException unfit) {
            return error("@Default(\"" + Text.name(literals.get(0)) + "\") does not fit " + place.getSimpleName()
                    + ". Write the " + value.title() + " as it is stored, such as \"" + value.example() + "\".");
        }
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
        if (type.getKind() == TypeKind.DECLARED
                && Mirrors.element(type).getKind() == ElementKind.CLASS
                && (isA(type, "java.util.Collection") || isA(type, "java.util.Map"))) {
            // Error Prone wants interfaces in signatures, but the choice was the user's.
            findings.warnings.add("NonApiType");
        }
        Optional<Adapters.Entry> adapter = adapters.find(type);
        return adapter.isPresent() ? adapted(type, adapter.get()) : unadapted(type, nullability, at);
    }

    private Optional<ValueType> unadapted(TypeMirror type, Nullability nullability, String at) {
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
        Optional<ValueType> stored = adapters.isSame(entry.stored(), entry.adapted())
                ? unadapted(entry.stored(), Nullability.NONE, "")
                : read(entry.stored(), Nullability.NONE, "");
        adapting.pop();
        return stored.map(each -> new AdaptedType(
                TypeName.get(entry.adapted()), ClassName.get(entry.adapter()), entry.isDefault(), each));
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
        JdkValue value = JdkValue.named(name);
        if (value != null) {
            return Optional.of(new JdkValueType(value));
        }
        List<? extends TypeMirror> written = type.getTypeArguments();
        Set<Integer> wildcards = IntStream.range(0, written.size())
                .filter(i -> written.get(i).getKind() == TypeKind.WILDCARD)
                .boxed()
                .collect(Collectors.toSet());
        Optional<ContainerClass> container = ContainerClass.of(ClassName.get(element), wildcards);
        if (container.isPresent()) {
            List<TypeMirror> bounds =
                    written.stream().map(TypeReader::upperBound).toList();
            return arguments(element, bounds, nullability, at)
                    .flatMap(arguments -> container(container.get(), arguments, bounds.get(0)));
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
        return arguments(element, written, nullability, at)
                .map(arguments -> new Reference(Mirrors.idOf(element), arguments));
    }

    /** A wildcard without such a bound stays, and gets its error. */
    private static TypeMirror upperBound(TypeMirror argument) {
        return argument instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : argument;
    }

    private Optional<ValueType> container(ContainerClass container, List<ValueType> arguments, TypeMirror first) {
        ValueType type = container.around(arguments);
        String name = container.declared().simpleName();
        if (arguments.get(0) instanceof NullableType) {
            if (type instanceof OptionalType) {
                return error("An Optional cannot hold null. Remove @Nullable from its type argument.");
            } else if (container.isSorted() || container.isOfEnum()) {
                return error("No key of this " + name + " can be null. Remove @Nullable from it.");
            }
        }
        if (container.isSorted() && first.getKind() != TypeKind.TYPEVAR && !isA(first, "java.lang.Comparable")) {
            return error("This " + name + " has no natural order, since "
                    + TypeName.get(first).withoutAnnotations()
                    + " is not Comparable, and a comparator cannot be stored. Declare it as a "
                    + (type instanceof MapType ? "LinkedHashMap" : "LinkedHashSet") + ", which keeps any order.");
        }
        return Optional.of(type);
    }

    private boolean isA(TypeMirror type, String className) {
        return Mirrors.supertype(findings.types(), type, className).isPresent();
    }

    private Optional<List<ValueType>> arguments(
            TypeElement element, List<? extends TypeMirror> written, Nullability nullability, String at) {
        if (written.size() != element.getTypeParameters().size()) {
            return error("A raw " + element.getSimpleName() + " does not say what is stored. Give "
                    + place.getSimpleName() + " its type arguments.");
        }
        List<ValueType> arguments = new ArrayList<>();
        for (TypeMirror argument : written) {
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

    private String unsupported(TypeElement element) {
        String name = element.getSimpleName().toString();
        boolean annotatable = element.getKind() == ElementKind.RECORD
                || (element.getKind() == ElementKind.INTERFACE
                        && element.getModifiers().contains(Modifier.SEALED));
        if (annotatable) {
            return name
                    + " is the type of a component, so it needs its own @Serialised. Annotate it or, if it is not yours, "
                    + ADAPT + ".";
        }
        // An interface that has an order comes before one that would lose it.
        String instead = Stream.of("NavigableMap", "NavigableSet", "List", "Deque", "Set", "Map")
                .filter(each -> ClassName.get(element).packageName().startsWith("java.util")
                        && isA(element.asType(), "java.util." + each))
                .findFirst()
                .map(each -> "Declare it as a " + each)
                .or(() -> Optional.ofNullable(
                        INSTEAD.get(element.getQualifiedName().toString())))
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
