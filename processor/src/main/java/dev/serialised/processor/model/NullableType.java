package dev.serialised.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.spi.Forms;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A type with null added.
 *
 * @param annotation the user's own {@code Nullable}, if generated code can put it on a type; no part of equality
 */
public record NullableType(ValueType element, Optional<ClassName> annotation) implements MaybeType {
    /** A nullable argument adds no second null, as at run time. */
    @Override
    public ValueType around(ValueType other) {
        return other instanceof NullableType ? other : new NullableType(other, annotation);
    }

    /** The type, marked as the user marks nullable types. */
    public TypeName mark(TypeName type) {
        return annotation
                .map(name -> type.box().annotated(AnnotationSpec.builder(name).build()))
                .orElse(type.box());
    }

    @Override
    public TypeName javaType() {
        return mark(element.javaType());
    }

    @Override
    public TypeName readType() {
        return mark(element.readType());
    }

    @Override
    public Optional<TypeName> editorType() {
        return element.editorType().map(this::mark);
    }

    @Override
    public TypeName foldedType(TypeName result) {
        return mark(element.foldedType(result));
    }

    @Override
    public boolean isValue() {
        return element.isValue();
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$T.nullable($L)", Forms.class, parts.formOf(element));
    }

    @Override
    public TypeName formType() {
        return element.formType();
    }

    @Override
    public String title() {
        return "Nullable" + element.title();
    }

    @Override
    public boolean isLeaf() {
        return element.isLeaf();
    }

    @Override
    public CodeBlock either(CodeBlock test, CodeBlock content, boolean contentMayBeNull) {
        return CodeBlock.of("$L$W? $L : null", test, content);
    }

    @Override
    public ParameterSpec parameter() {
        return ParameterSpec.builder(mark(Operand.typeFor(element)), "value").build();
    }

    @Override
    public CodeBlock unwrap() {
        return CodeBlock.of("");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NullableType that && element.equals(that.element);
    }

    @Override
    public int hashCode() {
        return ~element.hashCode();
    }
}
