package dev.serialised.generic;

import dev.serialised.Codec;
import dev.serialised.Serialising;
import dev.serialised.form.AdaptedForm;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Step;
import java.util.Objects;

/** Reads and writes by a schema alone. */
public final class GenericSerialiser {
    private GenericSerialiser() {}

    /** The codec of a schema, whose values are {@link GenericValue generic}. Making one takes time, so keep it. */
    public static Codec<Object, GenericPointer> codec(Schema schema) {
        SchemaForms forms = new SchemaForms();
        return new AdaptedForm.ByReader<>(forms.of(schema.layout()), span -> new GenericPointer(forms, span));
    }

    /** A process that writes the constructor with this name, or a record, from a process for each component. */
    public static Serialising<Object> construct(String constructor, Serialising<?>... components) {
        return Step.built(Objects.requireNonNull(constructor), components.clone());
    }
}
