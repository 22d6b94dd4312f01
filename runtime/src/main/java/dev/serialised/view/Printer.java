package dev.serialised.view;

import dev.serialised.MalformedDataException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;

/** Prints a stored value as its record would, and stops after a screenful. That also bounds the recursion. */
public final class Printer {
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 200;

    private final StringBuilder text = new StringBuilder();
    private boolean cut;

    private Printer() {}

    public static String print(Form<?, ?> form, Span value) {
        Printer printer = new Printer();
        try {
            printer.value(form, new Cursor(value));
        } catch (MalformedDataException fault) {
            // Loggers and debuggers call toString, and are better served by the good part than by an exception.
            return printer.text + "<malformed: " + fault.getMessage() + ">";
        }
        return printer.cut ? printer.text.substring(0, printer.cutPoint()) + "..." : printer.text.toString();
    }

    private int cutPoint() {
        int length = Math.min(text.length(), LONGEST);
        return length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    }

    private void value(Form<?, ?> form, Cursor cursor) {
        if (cursor.depth() > DEEPEST) {
            cut = true;
        } else if (cursor.isLeaf()) {
            leaf(cursor.span());
        } else {
            cursor.enter();
            parts(form, cursor);
            cursor.leave();
        }
    }

    private void leaf(Span value) {
        if (value.layout().kind() == Layout.Kind.ENUM) {
            append(Text.name(value.layout()
                    .definition()
                    .constructors()
                    .get(value.ordinal())
                    .name()));
        } else if (value.layout().scalar() == Scalar.STRING && value.byteSize() > 4 * (LONGEST + 2)) {
            long end = value.start() + 4 * (LONGEST + 2);
            for (int back = 0; back < 3 && (value.bytes().getByte(end) & 0xc0) == 0x80; back++) {
                end--;
            }
            append(value.bytes().getString(value.start(), end));
        } else {
            append(value.scalar().toString());
        }
    }

    private void parts(Form<?, ?> form, Cursor cursor) {
        Layout type = cursor.parent();
        if (form.isEntry()) {
            join(form, cursor, "", "=", "");
        } else if (type.layerCount() > 0) {
            append(Text.name(form.constructorName(cursor.tag())));
            if (!form.isEnumConstant(cursor.tag())) {
                join(form, cursor, "[", ", ", "]");
            }
        } else if (type.kind() == Layout.Kind.OPTIONAL && cursor.count() == 0) {
            append(form.isNullable() ? "null" : "Optional.empty");
        } else if (type.kind() == Layout.Kind.OPTIONAL) {
            join(form, cursor, form.isNullable() ? "" : "Optional[", "", form.isNullable() ? "" : "]");
        } else {
            join(form, cursor, form.isMap() ? "{" : "[", ", ", form.isMap() ? "}" : "]");
        }
    }

    private void join(Form<?, ?> form, Cursor cursor, String open, String between, String close) {
        append(open);
        boolean hasLabels = cursor.parent().layerCount() > 0 && !form.isEntry();
        for (int index = 0; !cut && index < cursor.count(); index++) {
            append((index == 0 ? "" : between)
                    + (hasLabels
                            ? Cursor.segment(cursor.parent(), cursor.tag(), index)
                                            .substring(1) + "="
                            : ""));
            cursor.next();
            value(form.child(cursor.tag(), index), cursor);
        }
        append(close);
    }

    private void append(String more) {
        if (!cut) {
            cut = text.append(more).length() > LONGEST;
        }
    }
}
