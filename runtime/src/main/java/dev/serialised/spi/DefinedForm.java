package dev.serialised.spi;

import dev.serialised.form.DefinedBinding;
import dev.serialised.schema.Definition;

/** The form of a record or sealed interface. Generated code for a sealed interface extends it directly. */
@SuppressWarnings("exports") // The superclass has the methods that generated code overrides.
public abstract class DefinedForm<T, P> extends DefinedBinding<T, P> {
    protected DefinedForm(Definition.Kind kind, String name) {
        super(kind, name);
    }
}
