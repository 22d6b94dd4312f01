package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.Utf8;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Forms;
import java.util.function.Function;

/** A string that an accessor leaves encoded. It is only ever read. */
public record Utf8Type() implements ValueType {
    @Override
    public TypeName javaType() {
        return ClassName.get(String.class);
    }

    @Override
    public TypeName readType() {
        return ClassName.get(Utf8.class);
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$T.utf8()", Forms.class);
    }

    @Override
    public boolean hasNamedForm(Parts parts) {
        return true;
    }

    @Override
    public String title() {
        return "Utf8";
    }

    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        return CodeBlock.of("bytes.getUtf8($L)", slot.range());
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return Scalar.STRING;
    }
}
