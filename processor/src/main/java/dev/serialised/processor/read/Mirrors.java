package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import dev.serialised.Serialised;
import dev.serialised.processor.model.TypeId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Small questions about the compiler's elements and annotations. */
final class Mirrors {
    private Mirrors() {}

    static TypeElement element(TypeMirror declared) {
        return (TypeElement) ((DeclaredType) declared).asElement();
    }

    /** The type that declares a component or an enum constant. */
    static TypeElement owner(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    static TypeElement topLevel(TypeElement type) {
        return type.getEnclosingElement() instanceof TypeElement outer ? topLevel(outer) : type;
    }

    static boolean isFromJavac(Element element) {
        return element.getClass().getName().startsWith("com.sun.tools.javac.");
    }

    static boolean isFromEclipse(Element element) {
        return element.getClass().getName().startsWith("org.eclipse.");
    }

    static boolean isPublic(TypeElement type) {
        return withEnclosing(type).allMatch(each -> each.getModifiers().contains(Modifier.PUBLIC));
    }

    /** Whether a top-level class in this package can name the type. */
    static boolean isVisibleFrom(TypeElement type, String packageName) {
        return withEnclosing(type).noneMatch(each -> each.getModifiers().contains(Modifier.PRIVATE))
                && (isPublic(type) || ClassName.get(type).packageName().equals(packageName));
    }

    static Stream<TypeElement> withEnclosing(TypeElement type) {
        return type.getEnclosingElement() instanceof TypeElement outer
                ? Stream.concat(Stream.of(type), withEnclosing(outer))
                : Stream.of(type);
    }

    static Optional<AnnotationMirror> annotation(Element element, Class<?> annotation) {
        return element.getAnnotationMirrors().stream()
                .filter(each -> element(each.getAnnotationType())
                        .getQualifiedName()
                        .contentEquals(annotation.getCanonicalName()))
                .map(AnnotationMirror.class::cast)
                .findFirst();
    }

    /** The values that are given for one member of an annotation: none, one, or those of an array. */
    static List<Object> values(Element element, Class<?> annotation, String member) {
        return annotation(element, annotation).stream()
                .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(member))
                .flatMap(entry -> entry.getValue().getValue() instanceof List<?> array
                        ? array.stream().map(each -> ((AnnotationValue) each).getValue())
                        : Stream.of(entry.getValue().getValue()))
                .toList();
    }

    static List<String> strings(Element element, Class<?> annotation, String member) {
        return values(element, annotation, member).stream().map(String::valueOf).toList();
    }

    /** The type among a type's supertypes, itself included, that has this qualified name. */
    static Optional<DeclaredType> supertype(Types types, TypeMirror type, CharSequence name) {
        if (type.getKind() != TypeKind.DECLARED) {
            return Optional.empty();
        }
        return element(type).getQualifiedName().contentEquals(name)
                ? Optional.of((DeclaredType) type)
                : types.directSupertypes(type).stream()
                        .flatMap(each -> supertype(types, each, name).stream())
                        .findFirst();
    }

    /** In the order of their declarations. */
    static List<VariableElement> enumConstants(TypeElement type) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
                .sorted(Comparator.comparingInt(field -> isFromEclipse(field) ? indexInEclipse(field) : 0))
                .toList();
    }

    /** Eclipse's compiler lists the fields of a class file by name. Only its own model has their order. */
    private static int indexInEclipse(VariableElement field) {
        try {
            Object binding = field.getClass().getField("_binding").get(field);
            return binding.getClass().getField("id").getInt(binding);
        } catch (ReflectiveOperationException unknownVersion) {
            throw new IllegalStateException("This compiler does not show the order of enum constants", unknownVersion);
        }
    }

    static TypeId idOf(TypeElement type) {
        ClassName name = ClassName.get(type);
        String prefix = strings(type, Serialised.class, "name").stream()
                .filter(Mirrors::isPrefix)
                .findFirst()
                .orElse(String.join("", name.simpleNames()));
        return new TypeId(
                name, prefix, values(type, Serialised.class, "editable").contains(true));
    }

    static boolean isPrefix(String name) {
        return SourceVersion.isIdentifier(name);
    }
}
