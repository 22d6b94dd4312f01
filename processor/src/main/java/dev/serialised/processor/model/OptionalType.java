package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.buffer.Require;
import dev.serialised.spi.Forms;
import java.util.Optional;

/** An {@code Optional}. */
public record OptionalType(ValueType element, ContainerClass container) implements MaybeType {
    @Override
    public ValueType around(ValueType other) {
        return new OptionalType(other, container);
    }

    @Override
    public TypeName javaType() {
        return container.javaType(this);
    }

    @Override
    public TypeName processType() {
        return container.processType(this);
    }

    @Override
    public TypeName readType() {
        return ValueType.parameterised(Optional.class, element.readType());
    }

    @Override
    public Optional<TypeName> editorType() {
        return element.editorType().map(editor -> ValueType.parameterised(Optional.class, editor));
    }

    @Override
    public TypeName foldedType(TypeName result) {
        return ValueType.parameterised(Optional.class, element.foldedType(result));
    }

    @Override
    public CodeBlock form(Parts parts) {
        return container.form(this, CodeBlock.of("$T.optional($L)", Forms.class, parts.formOf(element)));
    }

    @Override
    public String title() {
        return "Optional" + element.title();
    }

    @Override
    public CodeBlock either(CodeBlock test, CodeBlock content, boolean contentMayBeNull) {
        return CodeBlock.of(
                "$1L\n? $2T.$3L($4L)\n: $2T.empty()",
                test,
                Optional.class,
                contentMayBeNull ? "ofNullable" : "of",
                content);
    }

    @Override
    public ParameterSpec parameter() {
        return ParameterSpec.builder(javaType(), "optional").build();
    }

    @Override
    public CodeBlock unwrap() {
        return CodeBlock.builder()
                .addStatement("$T value = $T.optional(optional).orElse(null)", Operand.typeFor(element), Require.class)
                .build();
    }
}
