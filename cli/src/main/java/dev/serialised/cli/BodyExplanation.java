package dev.serialised.cli;

import dev.serialised.cli.HexLines.Role;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.jackson.dump.Utf8Pieces;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Layout.Kind;
import dev.serialised.schema.Scalar;
import dev.serialised.support.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Says what each byte of a value means, in the order of the bytes. */
final class BodyExplanation implements Walk.Visitor {
    private static final int INDENTED_LEVELS = 20;
    private static final int PREVIEW_BYTES = 40;

    private final HexLines hex;
    private long depth;

    /** The segment to the coming value. */
    private String label = "";

    /** Whether the sizes of the coming value, if it has any, lie in its parent's table. */
    private boolean isFlattened;

    BodyExplanation(HexLines hex) {
        this.hex = hex;
    }

    @Override
    public void leaf(Span value) throws IOException {
        hex.range(value.start(), value.end(), Role.DATA, note(label + preview(value)));
    }

    @Override
    public boolean open(Span value, int tag, long partCount) throws IOException {
        Layout type = value.layout();
        long start = value.start();
        if (type.kind() == Kind.OPTIONAL) {
            boolean present = partCount > 0;
            hex.range(
                    start, present ? start + 1 : value.end(), Role.TAG, note(label + (present ? "present" : "absent")));
        } else if (type.layerCount() > 0) {
            openLayer(value, type.layer(tag));
            return true;
        } else {
            boolean oneRun = type.element().kind() == Kind.SCALAR
                    && type.element().scalar() == Scalar.BYTE
                    && type.kind() == Kind.LIST;
            hex.range(start, oneRun ? value.end() : start, Role.DATA, note(label + type + ", size " + partCount));
            if (oneRun) {
                return false;
            }
        }
        depth++;
        return true;
    }

    private void openLayer(Span value, Layer layer) throws IOException {
        boolean tagged = value.layout().kind() == Kind.SEALED;
        boolean ownsTable = tagged || !isFlattened;
        long table = tagged ? value.start() + 1 : ownsTable ? value.sizes() : value.start();
        hex.range(
                tagged ? value.start() : table,
                table,
                Role.TAG,
                note(label + Text.name(layer.constructor().name())));
        depth++;
        for (int i = 0; ownsTable && i < layer.sizeCount() && !isFull(); i++) {
            hex.size(table + (long) Long.BYTES * i, note("size of " + sizedSlot(layer, i)));
        }
    }

    @Override
    public void part(Layout parent, int tag, long index) {
        String segment = Cursor.segment(parent, tag, index);
        label = segment.isEmpty() ? "" : segment + " = ";
        isFlattened = parent.layerCount() > 0 && !parent.layer(tag).isCompact();
    }

    @Override
    public void close(Cursor inside) throws IOException {
        Layout type = inside.parent();
        boolean isCollection = type.layerCount() == 0 && type.kind() != Kind.OPTIONAL;
        long entries = isCollection
                ? inside.count()
                : type.layerCount() > 0 ? type.layer(inside.tag()).endCount() : 0;
        int width = entries == 0 ? 0 : (int) ((inside.parentEnd() - hex.position()) / entries);
        for (long i = 0; width > 0 && i < inside.count() && !isFull(); i++) {
            if (isCollection || type.layer(inside.tag()).storesEnd((int) i)) {
                hex.number(hex.position(), width, note("end of " + Cursor.segment(type, inside.tag(), i)));
            }
        }
        depth--;
    }

    @Override
    public boolean isFull() {
        return hex.isFull();
    }

    private String note(String text) {
        return depth <= INDENTED_LEVELS
                ? "  ".repeat((int) depth) + text
                : "  ".repeat(INDENTED_LEVELS) + "(level " + depth + ") " + text;
    }

    /** The path to the slot whose size is at this index of the table, through any flattened records. */
    private static String sizedSlot(Layer outermost, int sizeIndex) {
        List<String> segments = new ArrayList<>();
        Layer layer = outermost;
        int index = sizeIndex;
        while (true) {
            // A record's last slot follows all of the record's own sizes, so the search ends at the last component.
            int component = 0;
            while (component < layer.componentCount() - 1 && layer.sizesBefore(component + 1) <= index) {
                component++;
            }
            segments.add("."
                    + Text.name(layer.constructor().components().get(component).name()));
            if (!layer.component(component).isFlattened()) {
                return Text.path("", segments.size(), segments::get);
            }
            index -= layer.sizesBefore(component);
            layer = layer.component(component).layer(0);
        }
    }

    private static String preview(Span value) {
        Layout type = value.layout();
        if (type.kind() == Kind.ENUM) {
            return Text.name(
                    type.definition().constructors().get(value.ordinal()).name());
        } else if (type.scalar() == Scalar.STRING) {
            value.bytes().checkString(value.start(), value.end());
            Utf8Pieces pieces = new Utf8Pieces(value, PREVIEW_BYTES);
            return Escapes.javaLiteral(pieces.next()) + (pieces.hasNext() ? "..." : "");
        }
        String text = Text.name(value.scalar().toString());
        return type.scalar() == Scalar.CHAR ? "'" + text + "'" : text;
    }
}
