package dev.serialised.edit;

import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.engine.Tables;
import dev.serialised.spi.Form;
import dev.serialised.spi.Scope;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The editors of a list's elements. */
public final class EditorList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final Scope scope;
    private final Form<?, ?> element;
    private final Span list;
    private final long count;

    public EditorList(Scope scope, Form<?, ?> element, Span list) {
        this.scope = scope;
        this.element = element;
        this.list = list;
        this.count = Cursor.inside(list).count();
    }

    @Override
    public @Nullable Object get(int index) {
        scope.bytes();
        Span part = list.part(Objects.checkIndex(index, count));
        return element.edit(scope, part.sizes(), part.start(), part.end());
    }

    @Override
    public int size() {
        return Tables.size(count);
    }
}
