package dev.serialised.binding;

import dev.serialised.MalformedDataException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.engine.Validator;
import dev.serialised.schema.Layout;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** Validates what a layout does not know: the {@link Binding#hasOwnRule() rules} of Java types. It works at any depth. */
public final class Rules {
    private Rules() {}

    /** Checks all of a value, by its layout and then by the rules. The fault has its path. */
    public static void validate(Binding<?> root, Span value) {
        Validator.validate(value);
        if (!occurIn(root)) {
            return;
        }
        Cursor cursor = new Cursor(value);
        Deque<Binding<?>> open = new ArrayDeque<>();
        try {
            visit(root, cursor, open);
            while (!open.isEmpty()) {
                if (cursor.next()) {
                    visit(open.element().child(cursor.tag(), cursor.index()), cursor, open);
                } else {
                    cursor.leave();
                    open.pop();
                }
            }
        } catch (MalformedDataException fault) {
            throw cursor.locate(fault);
        }
    }

    private static void visit(Binding<?> form, Cursor cursor, Deque<Binding<?>> open) {
        if (form.hasOwnRule()) {
            form.checkOwnRule(cursor.span());
        }
        if (!cursor.isLeaf() && occurIn(form)) {
            cursor.enter();
            open.push(form);
        }
    }

    /** Whether a type, or any type inside it, has a rule. */
    public static boolean occurIn(Binding<?> root) {
        Boolean known = root.holdsRules;
        if (known == null) {
            known = search(root);
            root.holdsRules = known;
        }
        return known;
    }

    private static boolean search(Binding<?> root) {
        Set<Binding<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Binding<?>> waiting = new ArrayDeque<>();
        waiting.add(root);
        while (!waiting.isEmpty()) {
            Binding<?> form = waiting.remove();
            Layout layout = form.layout();
            if (form.hasOwnRule()) {
                return true;
            } else if (!seen.add(form) || layout.height() == 0) {
                continue;
            } else if (layout.layerCount() == 0) {
                waiting.add(form.child(0, 0));
            }
            for (int tag = 0; tag < layout.layerCount(); tag++) {
                for (int i = 0; i < layout.layer(tag).componentCount(); i++) {
                    waiting.add(form.child(tag, i));
                }
            }
        }
        for (Binding<?> form : seen) {
            form.holdsRules = false;
        }
        return false;
    }
}
