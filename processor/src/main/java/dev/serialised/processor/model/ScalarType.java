package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.buffer.Encoding;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Forms;
import java.util.function.Function;

/** A primitive, its box, a string or a standard value type. */
public record ScalarType(Scalar scalar, boolean primitive) implements ValueType {
    @Override
    public TypeName javaType() {
        return primitive ? ClassName.get(scalar.javaType()).unbox() : ClassName.get(scalar.javaType());
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$T.$L", Forms.class, scalar.name());
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return scalar;
    }

    @Override
    public boolean isValue() {
        return true;
    }

    @Override
    public boolean hasNamedForm(Parts parts) {
        return true;
    }

    @Override
    public String title() {
        return scalar.javaType().getSimpleName();
    }

    @Override
    public boolean isLeaf() {
        return true;
    }

    /** A primitive or its box. */
    @Override
    public boolean isCell() {
        return ClassName.get(scalar.javaType()).isBoxedPrimitive();
    }

    boolean isIntegerOfSeveralBytes() {
        return scalar == Scalar.SHORT || scalar == Scalar.INT || scalar == Scalar.LONG;
    }

    @Override
    public ValueType withUtf8() {
        return scalar == Scalar.STRING ? new Utf8Type() : this;
    }

    /** A box is made here, since overloads of a constructor or of a fold's method might prefer the primitive. */
    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        if (isCell()) {
            CodeBlock bits = CodeBlock.of("bytes.get$L($L)", methodSuffix(), slot.from());
            return primitive ? bits : CodeBlock.of("$T.valueOf($L)", javaType(), bits);
        }
        return scalar == Scalar.STRING
                ? CodeBlock.of("bytes.getString($L)", slot.range())
                : CodeBlock.of("$L.read(bytes, $L)", encoding(parts), slot.range());
    }

    @Override
    public CodeBlock load(Slot slot, Parts parts) {
        return read(slot, parts);
    }

    @Override
    public CodeBlock check(Slot slot, Parts parts) {
        if (scalar == Scalar.BOOLEAN) {
            return CodeBlock.of("bytes.getBoolean($L)", slot.from());
        }
        return scalar == Scalar.STRING
                ? CodeBlock.of("bytes.checkString($L)", slot.range())
                : CodeBlock.of("$L.check(bytes, $L)", encoding(parts), slot.range());
    }

    @Override
    public CodeBlock write(Layout layout, Operand value, Parts parts) {
        if (scalar == Scalar.STRING) {
            return CodeBlock.of(
                    "out.putString($L)", value.known() == Operand.Known.NOTHING ? checked(value) : value.code());
        }
        return isCell()
                ? CodeBlock.of("out.put$L($L)", methodSuffix(), checked(value))
                : CodeBlock.of("$L.write(out, $L)", encoding(parts), checked(value));
    }

    @Override
    public CodeBlock put(Layout layout, Position at, Operand value, Parts parts) {
        return CodeBlock.of("out.put$L($L, $L)", methodSuffix(), at, checked(value));
    }

    private CodeBlock checked(Operand value) {
        return primitive ? value.code() : value.required(javaType());
    }

    private CodeBlock encoding(Parts parts) {
        return parts.constant(
                this,
                "_ENCODING",
                ValueType.parameterised(Encoding.class, javaType()),
                () -> CodeBlock.of("$T.encoding($L)", Forms.class, form(parts)));
    }

    /** The end of the names of its methods in {@code Bytes} and {@code Output}: {@code Int}, {@code String}. */
    public String methodSuffix() {
        return Identifiers.capitalised(scalar.javaName());
    }
}
