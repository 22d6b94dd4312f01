package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;

/**
 * A method that is marked {@code Converts}.
 *
 * @param gives the current component, or the stored constructor if the owner is a sealed interface; empty for a whole record
 */
public record ConversionMethod(ClassName owner, String name, String gives, List<Parameter> parameters) {
    /** A stored component that the method reads. It has no type if it is taken as a {@code GenericPointer}. */
    public record Parameter(String name, Optional<ValueType> type) {}
}
