package dev.serialised.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Conversion;
import dev.serialised.spi.Forms;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An enum. */
public record EnumType(ClassName type, List<Constructor> constants, Optional<String> fallback) implements ValueType {
    @Override
    public TypeName javaType() {
        return type;
    }

    @Override
    public CodeBlock form(Parts parts) {
        CodeBlock values = parts.later(
                ArrayTypeName.of(type), CodeBlock.of("$T.values()", type), CodeBlock.of("$T::values", type));
        CodeBlock.Builder code = CodeBlock.builder()
                .add("$T.enumeration($S, $T.class, $L", Forms.class, type.simpleName(), type, values);
        constants.forEach(
                constant -> constant.formerly().forEach(earlier -> code.add(", $S, $S", constant.name(), earlier)));
        CodeBlock form = code.add(")").build();
        return fallback.map(constant -> CodeBlock.of("$T.withFallback($L, $S)", Conversion.class, form, constant))
                .orElse(form);
    }

    @Override
    public String title() {
        return Identifiers.capitalised(type.simpleName());
    }

    @Override
    public boolean isCell() {
        return true;
    }

    @Override
    public CodeBlock put(Layout layout, Position at, Operand value, Parts parts) {
        return CodeBlock.of("out.putEnum($L, $L, $L)", at, layout.width(), value.required(type));
    }

    @Override
    public boolean isLeaf() {
        return true;
    }

    /** To a description, an enum is one more named type. */
    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return references.apply(new Reference(new TypeId(type, type.simpleName(), false), List.of()));
    }

    @Override
    public boolean isValue() {
        return true;
    }
}
