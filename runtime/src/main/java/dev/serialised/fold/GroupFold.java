package dev.serialised.fold;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.spi.Form;
import dev.serialised.spi.MemberFold;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One user's fold over a recursive group, as a walk. */
public final class GroupFold extends Walk {
    /** What generated code does for the group's members. */
    public interface Members {
        @Nullable
        Object apply(int member, int tag, @Nullable Object[] components);

        @Nullable
        Object fold(int member, Bytes bytes, long sizes, long start, long end);
    }

    private final List<Form<?, ?>> forms;
    private final Members members;

    public GroupFold(Form<?, ?>[] forms, Members members) {
        this.forms = Arrays.asList(forms);
        this.members = members;
    }

    /** Folds a root that is on the heap. */
    public @Nullable Object onHeap(Form<?, ?> root, Object value) {
        try {
            return overHeap(root, value);
        } catch (WriteFault fault) {
            throw fault.atRoot("A part of " + root.layout());
        }
    }

    /** A part is folded if it is a member or holds members. The keys of a map are values all the same. */
    @Override
    boolean enters(Form<?, ?> parent, long index, Form<?, ?> child) {
        return forms.contains(innermost(child)) && !isKey(parent, index);
    }

    @Override
    @Nullable
    Object finish(Form<?, ?> form, int tag, @Nullable Object[] results) {
        return form.foldedChild() != null ? form.gather(results) : members.apply(forms.indexOf(form), tag, results);
    }

    /** How to fold each member inside a form on this thread. */
    MemberFold directly(Form<?, ?> form, Bytes bytes) {
        int member = forms.indexOf(innermost(form));
        return (sizes, start, end) -> members.fold(member, bytes, sizes, start, end);
    }

    /** A stored member's result, or a stored container with each member inside it replaced by its result. */
    public static @Nullable Object inside(Form<?, ?> form, Span value, MemberFold member) {
        if (form.foldedChild() == null) {
            return member.fold(value.sizes(), value.start(), value.end());
        }
        Cursor cursor = Cursor.inside(value);
        @Nullable Object[] results = new Object[Bytes.arrayLength(cursor.count())];
        for (int i = 0; cursor.nextInOrder(); i++) {
            results[i] = isKey(form, i) ? load(form.child(0, i), cursor, 0) : inside(form.child(0, i), cursor, member);
        }
        if (form.isMap()) {
            form.requireDistinct(results, value.bytes(), value.start(), value.end());
        }
        return form.gather(results);
    }

    private static @Nullable Object inside(Form<?, ?> form, Cursor cursor, MemberFold member) {
        return form.foldedChild() == null
                ? member.fold(cursor.sizes(), cursor.start(), cursor.end())
                : inside(form, cursor.span(), member);
    }

    private static Form<?, ?> innermost(Form<?, ?> form) {
        Form<?, ?> inner = form.foldedChild();
        return inner == null ? form : innermost(inner);
    }

    private static boolean isKey(Form<?, ?> parent, long index) {
        return index == 0 && parent.isEntry();
    }
}
