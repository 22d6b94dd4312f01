package dev.serialised.processor.model;

import com.palantir.javapoet.TypeVariableName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An annotated record or sealed interface.
 *
 * @param isNullMarked whether it is under JSpecify's {@code NullMarked}, so that generated code can use JSpecify
 * @param fallback the name of the constructor that stands for unknown ones
 * @param conversions none for a type from a class file, whose own generated code has them
 * @param boundedVariables the {@code variables} as they are declared, with their bounds
 * @param accessors the methods without parameters that a sealed interface declares or inherits
 */
public record Declaration(
        TypeId id,
        boolean isSealed,
        boolean isCompact,
        boolean isPublic,
        boolean isNullMarked,
        List<Variable> variables,
        List<TypeVariableName> boundedVariables,
        List<Variant> variants,
        List<String> accessors,
        Optional<String> fallback,
        List<ConversionMethod> conversions) {
    public boolean isGeneric() {
        return !variables.isEmpty();
    }

    /** The type, applied to its own parameters. */
    public Reference self() {
        return new Reference(id, List.copyOf(variables));
    }

    /** The variants, with these arguments in place of the parameters. */
    public List<Variant> variantsFor(List<ValueType> arguments) {
        Map<String, ValueType> replacements = new HashMap<>();
        variables.forEach(variable -> replacements.put(variable.name(), arguments.get(replacements.size())));
        return isGeneric()
                ? variants.stream()
                        .map(variant -> variant.substitute(replacements))
                        .toList()
                : variants;
    }

    /** Every type that is written in a component, however deep inside. */
    public Stream<ValueType> mentionedTypes() {
        return variants.stream()
                .flatMap(variant -> variant.members().stream())
                .flatMap(member -> member.type().withAllParts());
    }

    /** The annotated types among the {@link #mentionedTypes()}. */
    public Stream<Reference> references() {
        return mentionedTypes().filter(Reference.class::isInstance).map(Reference.class::cast);
    }
}
