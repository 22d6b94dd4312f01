package dev.serialised.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.serialised.spi.Derived;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * Which places in a component's type are nullable. A place is "" for the whole, then {@code .index} for each level of
 * a type argument or an array's element.
 */
final class Nullability {
    static final Nullability NONE = new Nullability();

    /** Each nullable place, with the annotation that generated code can repeat there. */
    private final Map<String, Optional<ClassName>> places = new TreeMap<>();

    private Optional<ClassName> declarationAnnotation = Optional.empty();
    private boolean onDeclaration;
    private boolean onlyInSource;

    private Nullability() {}

    /** From source, where any annotation called {@code Nullable} counts. */
    static Nullability of(ComponentSite site) {
        Nullability found = new Nullability();
        for (Element declaration : site.declarations()) {
            found.collect(
                    declaration instanceof ExecutableElement accessor ? accessor.getReturnType() : declaration.asType(),
                    "");
        }
        for (Element declaration : site.declarations()) {
            nullableAmong(declaration.getAnnotationMirrors()).ifPresent(found::addDeclared);
        }
        return found;
    }

    /** From {@link Derived}, since a class file may have lost the annotations. */
    static Nullability recorded(Set<String> all, String component) {
        Nullability found = new Nullability();
        all.stream()
                .filter(place -> place.equals(component) || place.startsWith(component + "."))
                .forEach(place -> found.places.put(place.substring(component.length()), Optional.empty()));
        found.onDeclaration = true;
        return found;
    }

    /** Whether JSpecify's {@code NullMarked} stands on the element or on anything around it. */
    static boolean isNullMarked(Element element) {
        Element around = element.getEnclosingElement();
        return element.getAnnotationMirrors().stream()
                        .anyMatch(each -> Mirrors.element(each.getAnnotationType())
                                .getQualifiedName()
                                .contentEquals("org.jspecify.annotations.NullMarked"))
                || (around != null && isNullMarked(around));
    }

    /** A type parameter as it is declared. JavaPoet alone would drop the annotation of {@code @Nullable Object}. */
    static TypeVariableName withBounds(TypeParameterElement parameter) {
        return TypeVariableName.get(
                parameter.getSimpleName().toString(),
                parameter.getBounds().stream().map(Nullability::marked).toArray(TypeName[]::new));
    }

    private static TypeName marked(TypeMirror type) {
        return TypeName.get(type)
                .annotated(nullableAmong(type.getAnnotationMirrors()).stream()
                        .map(annotation -> AnnotationSpec.builder(ClassName.get(annotation))
                                .build())
                        .toList());
    }

    private void collect(TypeMirror type, String place) {
        nullableAmong(type.getAnnotationMirrors()).ifPresent(annotation -> {
            places.put(place, Optional.of(ClassName.get(annotation)));
            noteRetention(annotation);
        });
        if (type.getKind() == TypeKind.ARRAY) {
            collect(((ArrayType) type).getComponentType(), place + ".0");
        } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
            collect(wildcard.getExtendsBound(), place);
        } else if (type.getKind() == TypeKind.DECLARED) {
            List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
            for (int i = 0; i < arguments.size(); i++) {
                collect(arguments.get(i), place + "." + i);
            }
        }
    }

    private void addDeclared(TypeElement annotation) {
        noteRetention(annotation);
        List<String> targets = constants(annotation, Target.class);
        boolean onTypes = targets.contains("TYPE_USE");
        // Some compilers list an annotation that is only for types among a declaration's too.
        if (onTypes
                && Stream.of("FIELD", "METHOD", "PARAMETER", "RECORD_COMPONENT").noneMatch(targets::contains)) {
            return;
        }
        onDeclaration = true;
        places.putIfAbsent("", onTypes ? Optional.of(ClassName.get(annotation)) : Optional.empty());
        if (!onTypes && (targets.isEmpty() || targets.containsAll(List.of("FIELD", "METHOD", "PARAMETER")))) {
            declarationAnnotation = Optional.of(ClassName.get(annotation));
        }
    }

    private void noteRetention(TypeElement annotation) {
        onlyInSource |= constants(annotation, Retention.class).contains("SOURCE");
    }

    private static List<String> constants(TypeElement annotation, Class<?> metaAnnotation) {
        return Mirrors.values(annotation, metaAnnotation, "value").stream()
                .map(value -> value instanceof Element constant
                        ? constant.getSimpleName().toString()
                        : value.toString())
                .toList();
    }

    private static Optional<TypeElement> nullableAmong(List<? extends AnnotationMirror> annotations) {
        return annotations.stream()
                .map(annotation -> Mirrors.element(annotation.getAnnotationType()))
                .filter(annotation -> annotation.getSimpleName().contentEquals("Nullable"))
                .findFirst();
    }

    boolean isNullable(String place) {
        return places.containsKey(place);
    }

    Optional<ClassName> annotationAt(String place) {
        return places.getOrDefault(place, Optional.empty());
    }

    /** Whether the component as a whole is declared nullable, whatever else the annotation lands on. */
    boolean isOnDeclaration() {
        return onDeclaration;
    }

    /** Whether some annotation is one that the compiler discards. */
    boolean isOnlyInSource() {
        return onlyInSource;
    }

    Optional<ClassName> declarationAnnotation() {
        return declarationAnnotation;
    }

    List<String> places() {
        return List.copyOf(places.keySet());
    }
}
