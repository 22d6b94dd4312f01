package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.serialised.Converts;
import dev.serialised.generic.GenericPointer;
import dev.serialised.processor.model.ConversionMethod;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.Reference;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variable;
import dev.serialised.processor.model.Variant;
import dev.serialised.schema.Desc;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads and checks the conversions in one record or sealed interface. */
record ConversionReader(
        Types types,
        TypeElement home,
        String packageName,
        Map<String, Variable> scope,
        Adapters adapters,
        Findings findings) {
    static List<ExecutableElement> methodsIn(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> Mirrors.annotation(method, Converts.class).isPresent())
                .toList();
    }

    List<ConversionMethod> read(List<Variant> variants) {
        List<ConversionMethod> conversions = new ArrayList<>();
        for (ExecutableElement method : methodsIn(home)) {
            findings.mention(method);
            String gives = String.join("", Mirrors.strings(method, Converts.class, "value"));
            Optional<String> mistake = declarationMistake(method).or(() -> resultMistake(method, gives));
            if (mistake.isPresent()) {
                findings.error(method, "The conversion " + method.getSimpleName() + " " + mistake.get());
                continue;
            }
            List<ConversionMethod.Parameter> parameters = new ArrayList<>();
            method.getParameters().forEach(parameter -> parameter(parameter).ifPresent(parameters::add));
            ConversionMethod conversion = new ConversionMethod(
                    ClassName.get(home), method.getSimpleName().toString(), gives, parameters);
            if (parameters.size() == method.getParameters().size()
                    && variants.stream().anyMatch(variant -> readsToday(conversion, variant))) {
                findings.error(
                        method,
                        "The conversion " + method.getSimpleName() + " would never run, since what it replaces is still"
                                + " stored under that name and type. Give the component a new name, without @Formerly.");
            }
            conversions.add(conversion);
        }
        return conversions;
    }

    private Optional<String> declarationMistake(ExecutableElement method) {
        Set<Modifier> modifiers = method.getModifiers();
        boolean isBeside = ClassName.get(home).packageName().equals(packageName);
        if (!modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE)) {
            return Optional.of("must be static, and not private.");
        } else if (!isBeside && !modifiers.contains(Modifier.PUBLIC)) {
            return Optional.of("is called from another package, so it must be public.");
        } else if (!method.getTypeParameters().isEmpty()
                && !names(method.getTypeParameters()).equals(names(home.getTypeParameters()))) {
            return Optional.of(
                    "must have the type parameters of " + home.getSimpleName() + ", by the same names, or none.");
        } else if (method.getThrownTypes().stream()
                .anyMatch(thrown -> thrown.getKind() != TypeKind.ERROR
                        && Stream.of(Exception.class, Error.class)
                                .allMatch(allowed -> Mirrors.supertype(types, thrown, allowed.getName())
                                        .isEmpty()))) {
            return Optional.of("may throw any Exception, but no other Throwable.");
        }
        return Optional.empty();
    }

    private static List<String> names(List<? extends Element> elements) {
        return elements.stream().map(each -> each.getSimpleName().toString()).toList();
    }

    private Optional<String> resultMistake(ExecutableElement method, String gives) {
        TypeMirror needed = home.asType();
        if (home.getKind() != ElementKind.RECORD && gives.isEmpty()) {
            return Optional.of("must name the stored constructor that it replaces: @Converts(\"Name\").");
        } else if (home.getKind() == ElementKind.RECORD && !gives.isEmpty()) {
            int index = names(home.getRecordComponents()).indexOf(gives);
            if (index < 0) {
                return Optional.of(
                        "is for \"" + Text.name(gives) + "\", which is no component of " + home.getSimpleName()
                                + ". Name the one that it returns, or none if it returns the whole record.");
            }
            needed = home.getRecordComponents().get(index).asType();
        }
        TypeMirror result = method.getReturnType();
        if (result.getKind() == TypeKind.ERROR) {
            findings.unresolved(method, result);
        } else if (needed.getKind() != TypeKind.ERROR && (result.getKind() == TypeKind.VOID || !isA(result, needed))) {
            return Optional.of("must return " + TypeName.get(needed) + ", but returns " + TypeName.get(result) + ".");
        }
        return Optional.empty();
    }

    /** A static method has type variables of its own, so they are compared by name. */
    private boolean isA(TypeMirror result, TypeMirror needed) {
        TypeMirror given = boxed(result);
        TypeMirror wanted = boxed(needed);
        if (types.isSubtype(given, wanted)) {
            return true;
        }
        Optional<? extends TypeMirror> counterpart = wanted.getKind() == TypeKind.DECLARED
                ? Mirrors.supertype(types, given, Mirrors.element(wanted).getQualifiedName())
                : Optional.of(given);
        return counterpart.map(TypeName::get).equals(Optional.of(TypeName.get(wanted)));
    }

    private TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
                : type;
    }

    private Optional<ConversionMethod.Parameter> parameter(VariableElement parameter) {
        ComponentSite site = new ComponentSite(home, parameter, types);
        if (TypeName.get(parameter.asType()).equals(ClassName.get(GenericPointer.class))) {
            return Optional.of(new ConversionMethod.Parameter(site.name(), Optional.empty()));
        }
        return new TypeReader(parameter, packageName, scope, adapters, findings)
                .read(site.type(), Nullability.of(site))
                .map(type -> new ConversionMethod.Parameter(site.name(), Optional.of(type)));
    }

    /** Whether the data that a conversion asks for is today's, which opens as it is. */
    private boolean readsToday(ConversionMethod conversion, Variant variant) {
        Predicate<Member> isRead =
                member -> conversion.parameters().stream().anyMatch(parameter -> isStoredAlike(parameter, member));
        boolean readsAll = variant.members().size() == conversion.parameters().size()
                && variant.members().stream().allMatch(isRead);
        String gives = conversion.gives();
        if (home.getKind() != ElementKind.RECORD) {
            return readsAll
                    && (variant.name().equals(gives) || variant.formerly().contains(gives));
        }
        return variant.javaClass().equals(conversion.owner())
                && (gives.isEmpty()
                        ? readsAll
                        : variant.members().stream()
                                .anyMatch(isRead.and(member -> member.name().equals(gives))));
    }

    private static boolean isStoredAlike(ConversionMethod.Parameter parameter, Member member) {
        Map<Reference, Desc> numbers = new HashMap<>();
        Function<Reference, Desc> refer = type -> numbers.computeIfAbsent(type, unused -> new Desc.Ref(numbers.size()));
        // A type parameter has no description of its own.
        Predicate<ValueType> isAlike = type ->
                Stream.of(type, member.type()).flatMap(ValueType::withAllParts).anyMatch(Variable.class::isInstance)
                        ? type.equals(member.type())
                        : type.describe(refer).equals(member.type().describe(refer));
        return (parameter.name().equals(member.name()) || member.formerly().contains(parameter.name()))
                && parameter.type().filter(isAlike).isPresent();
    }
}
