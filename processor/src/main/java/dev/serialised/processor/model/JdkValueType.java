package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.form.JdkValue;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Forms;
import java.util.function.Function;

/** One of the JDK's value types that is stored as another type. Its form does all the work. */
public record JdkValueType(JdkValue kind) implements ValueType {
    @Override
    public TypeName javaType() {
        return ClassName.get(kind.type);
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$T.valueType($T.class)", Forms.class, kind.type);
    }

    @Override
    public String title() {
        return kind.type.getSimpleName();
    }

    /** A literal for a default, if the type is stored as a scalar. */
    public String example() {
        return switch (kind) {
            case YEAR -> "2024";
            case YEAR_MONTH -> "2024-02";
            case MONTH_DAY -> "--02-29";
            case PERIOD -> "P1Y2M3D";
            case OFFSET_TIME -> "10:15+01:00";
            case ZONE_ID -> "Europe/Paris";
            case ZONE_OFFSET -> "+01:00";
            case DATE -> "2024-02-29T10:15:30Z";
            case LOCALE -> "en-GB";
            case CURRENCY -> "EUR";
            case BIT_SET, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> throw new IllegalStateException(kind.name());
        };
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return kind.stored;
    }

    @Override
    public boolean takesLayout() {
        return kind.stored instanceof Desc.OptionalOf;
    }

    @Override
    public boolean isValue() {
        return true;
    }
}
