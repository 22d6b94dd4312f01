package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Forms;
import java.util.List;
import java.util.function.Function;

/**
 * A type that an adapter stores as another.
 *
 * @param isDefault whether the adapter is the package's
 */
public record AdaptedType(TypeName javaType, ClassName adapter, boolean isDefault, ValueType stored)
        implements ValueType {
    @Override
    public CodeBlock form(Parts parts) {
        CodeBlock create = parts.later(adapter, CodeBlock.of("new $T()", adapter), CodeBlock.of("$T::new", adapter));
        return CodeBlock.of("$T.adapted($T.class, $L, $L)", Forms.class, adapter, create, parts.formOf(stored));
    }

    @Override
    public String title() {
        return Identifiers.capitalised(adapter.simpleName());
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return stored.describe(references);
    }

    @Override
    public List<ValueType> parts() {
        return List.of(stored);
    }

    @Override
    public boolean isValue() {
        return true;
    }
}
