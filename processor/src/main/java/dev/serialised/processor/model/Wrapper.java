package dev.serialised.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A container with one type inside. */
public interface Wrapper extends ValueType {
    ValueType element();

    /** The same container around another element. */
    ValueType around(ValueType element);

    @Override
    default List<ValueType> parts() {
        return List.of(element());
    }

    @Override
    default ValueType substitute(Map<String, ValueType> arguments) {
        return around(element().substitute(arguments));
    }

    @Override
    default Optional<Reference> foldTarget() {
        return element().foldTarget();
    }

    @Override
    default TypeName foldedType(TypeName result) {
        return ValueType.parameterised(List.class, element().foldedType(result));
    }

    @Override
    default boolean takesLayout() {
        return true;
    }

    @Override
    default ValueType withUtf8() {
        return around(element().withUtf8());
    }
}
