package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import java.util.Map;
import java.util.function.Function;

/**
 * A type parameter of the annotated type.
 *
 * @param pointerName the generated classes' parameter for what it reads as
 */
public record Variable(String name, String pointerName) implements ValueType {
    @Override
    public TypeName javaType() {
        return TypeVariableName.get(name);
    }

    @Override
    public TypeName readType() {
        return TypeVariableName.get(pointerName);
    }

    /** The name of the field or parameter that holds its form. */
    public String formName() {
        return "formOf" + name;
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$L", formName());
    }

    @Override
    public String title() {
        return name;
    }

    /** A generic type has no constant offsets. A fixed stand-in shows which components could be set in place. */
    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return Scalar.INT;
    }

    @Override
    public ValueType substitute(Map<String, ValueType> arguments) {
        return arguments.getOrDefault(name, this);
    }
}
