package dev.serialised.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.ArrayEditor;
import dev.serialised.ArrayPointer;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.ArrayPointers;
import java.util.Optional;
import java.util.function.Function;

/** An array of primitives. */
public record PrimitiveArrayType(ScalarType element) implements ValueType {
    /** Up to this many elements, a loop is faster than the form's copy in bulk. */
    private static final int FEW = 32;

    @Override
    public TypeName javaType() {
        return ArrayTypeName.of(element.javaType());
    }

    @Override
    public TypeName readType() {
        return ClassName.get(ArrayPointer.class).nestedClass("Of" + element.methodSuffix());
    }

    @Override
    public Optional<TypeName> editorType() {
        return Optional.of(ClassName.get(ArrayEditor.class).nestedClass("Of" + element.methodSuffix()));
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$L_ARRAY", element.form(parts));
    }

    @Override
    public boolean hasNamedForm(Parts parts) {
        return true;
    }

    @Override
    public String title() {
        return element.methodSuffix() + "Array";
    }

    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        return CodeBlock.of("$T.of$L(bytes, $L)", ArrayPointers.class, element.methodSuffix(), slot.range());
    }

    @Override
    public CodeBlock load(Slot slot, Parts parts) {
        if (element.scalar() == Scalar.BYTE) {
            return CodeBlock.of("bytes.toArray($L)", slot.range());
        } else if (element.scalar() == Scalar.BOOLEAN) {
            return ValueType.super.load(slot, parts);
        }
        int width = slot.layout().element().width();
        return parts.call(
                slot,
                () -> CodeBlock.builder()
                        .beginControlFlow("if (end - start > $L || (end - start) % $L != 0)", FEW * width, width)
                        .addStatement("return $L.load(bytes, start, end, depth)", form(parts))
                        .endControlFlow()
                        .addStatement(
                                "$T values = new $T[(int) (end - start) / $L]", javaType(), element.javaType(), width)
                        .beginControlFlow("for (int i = 0; i < values.length; i++)")
                        .addStatement("values[i] = bytes.get$L(start + $LL * i)", element.methodSuffix(), width)
                        .endControlFlow()
                        .addStatement("return values")
                        .build());
    }

    /** At depth 0, the form knows that no user code follows, and copies a long array only once. */
    @Override
    public CodeBlock writeLast(Layout layout, Operand value, Parts parts) {
        return CodeBlock.of("$L.write(out, $L, depth)", form(parts), value.code());
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return new Desc.ListOf(element.scalar());
    }
}
