package dev.serialised.spi;

import dev.serialised.SerialisedException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.support.Unchecked;
import org.jspecify.annotations.Nullable;

/** The editor of a type that has no constant offsets. */
public abstract class GenericEditor {
    protected final Scope scope;
    private final Form<?, ?> form;
    private final Span span;

    protected GenericEditor(Form<?, ?> form, Scope scope, long sizes, long start, long end) {
        this.form = form;
        this.scope = scope;
        this.span = form.span(scope.bytes(), sizes, start, end);
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    protected final <V> V readComponent(int index) {
        Cursor at = component(index);
        return Unchecked.<V>cast(form.child(at.tag(), index).read(at.span()));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // As above.
    protected final <V> V editComponent(int index) {
        Cursor at = component(index);
        return scope.<V>edit(form.child(at.tag(), index), at.sizes(), at.start(), at.end());
    }

    /** Overwrites a component, if these type arguments give it a fixed width. */
    protected final void setComponent(int index, @Nullable Object value) {
        Cursor at = component(index);
        Form<@Nullable Object, ?> component = Unchecked.cast(form.child(at.tag(), index));
        if (!component.layout().isFixed()) {
            throw new SerialisedException(form.layout() + Cursor.segment(form.layout(), at.tag(), index)
                    + " is stored as " + component.layout()
                    + ", whose length varies, so it cannot be set in place. Write a new value instead.");
        }
        scope.set(component, at.start(), value);
    }

    private Cursor component(int index) {
        scope.bytes();
        Cursor cursor = Cursor.inside(span);
        cursor.seek(index);
        return cursor;
    }
}
