package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the components of one constructor or record lie, as code. With {@link LayerWrite} and {@link Loops}, it is all
 * that the generator knows of where sizes are. It expects {@code bytes}, {@code start} and {@code end} in scope.
 */
public final class Offsets {
    private static final int DRAWING_WIDTH = 80;

    private final Layer layer;
    private final List<ValueType> types;
    private final Position sizes;
    private final Position slots;
    private final boolean isTagged;

    private Offsets(Layer layer, List<ValueType> types, Position sizes, Position slots, boolean isTagged) {
        this.layer = layer;
        this.types = types;
        this.sizes = sizes;
        this.slots = slots;
        this.isTagged = isTagged;
    }

    public static Offsets ofConstructor(Layer layer, List<ValueType> types) {
        Position sizes = Position.START.plus(1);
        return new Offsets(layer, types, sizes, sizes.plus(tableBytes(layer)), true);
    }

    /** A record that may be flattened, and so has {@code sizes} in scope too. */
    public static Offsets ofRecord(Layer layer, List<ValueType> types) {
        return new Offsets(layer, types, Position.at("sizes"), Position.START, false);
    }

    /** A record that stands alone. */
    static Offsets ofEntry(Layer layer, List<ValueType> types) {
        return new Offsets(layer, types, Position.START, Position.START.plus(tableBytes(layer)), false);
    }

    private static long tableBytes(Layer layer) {
        return (long) Long.BYTES * layer.sizeCount();
    }

    /** Where the slots start in a record that stands alone. */
    static String slotsOfRecord(Layout record, Position from, Position to) {
        long table = tableBytes(record.layer(0));
        return table == 0 ? from.toString() : to + " - bytes.room(" + from + ", " + to + ", " + table + ")";
    }

    /** Checks that the value is long enough for its table and its fixed slots. */
    public CodeBlock checkLength() {
        long least = slots.offset() + layer.fixedBytes();
        CodeBlock.Builder code = CodeBlock.builder();
        if (layer.sizeCount() == 0 && !layer.endsVariable()) {
            code.addStatement("bytes.exactly(start, end, $L)", least);
        } else if (least > (isTagged ? 1 : 0)) {
            code.addStatement("bytes.room(start, end, $L)", least);
        }
        return code.build();
    }

    /** Adds the code that finds one component of a value whose length is checked, reading no size after its own. */
    public Slot locate(int index, CodeBlock.Builder code) {
        Position from = slots.plus(layer.fixedBefore(index));
        if (layer.sizesBefore(index) > 0) {
            from = endOf("from", sizes, layer.sizesBefore(index), from, index, code);
        }
        return slotFrom(index, from, "to", code);
    }

    /** The same for a pointer, which has the members of {@link #addSums}. */
    public Slot locateInPointer(int index, CodeBlock.Builder code) {
        return KeptSums.of(layer, isTagged).locate(this, index, code).orElseGet(() -> locate(index, code));
    }

    /** Lets a pointer remember the sums of its sizes, if that pays. */
    public void addSums(TypeSpec.Builder pointer, MethodSpec.Builder constructor) {
        KeptSums.of(layer, isTagged).addMembers(this, pointer, constructor);
    }

    Layer layer() {
        return layer;
    }

    /** How many bytes the variable slots have between them. */
    Position room() {
        return new Position("end - start", -(slots.offset() + layer.fixedBytes()));
    }

    Position sizeAt(int index) {
        return sizes.plus((long) Long.BYTES * index);
    }

    /** Where a component would start if the variable ones before it were empty. */
    Position afterFixed(int index) {
        return slots.plus(layer.fixedBefore(index));
    }

    /** Adds the code that finds every component of a value whose length is checked, and names the end of each. */
    public List<Slot> locateEach(List<String> ends, CodeBlock.Builder code) {
        List<Slot> found = new ArrayList<>();
        Position from = slots;
        for (int i = 0; i < layer.componentCount(); i++) {
            found.add(slotFrom(i, from, ends.get(i), code));
            from = found.get(i).to();
        }
        return found;
    }

    /** The same, but it also checks the length, and that no byte is spare. */
    public List<Slot> locateAll(List<String> ends, CodeBlock.Builder code) {
        code.add(checkLength());
        List<Slot> found = locateEach(ends, code);
        if (layer.sizeCount() > 0 && !layer.endsVariable()) {
            Position last = found.get(found.size() - 1).to();
            code.addStatement("bytes.noRoom(end - $L, end)", last.offset() == 0 ? last : "(" + last + ")");
        }
        return found;
    }

    Slot slotFrom(int index, Position from, String endName, CodeBlock.Builder code) {
        int sizeCount = layer.sizesBefore(index + 1) - layer.sizesBefore(index);
        Position to = from.plus(layer.fixedBefore(index + 1) - layer.fixedBefore(index));
        if (layer.runsToEnd(index)) {
            to = Position.END;
        } else if (sizeCount > 0) {
            to = endOf(endName, sizeAt(layer.sizesBefore(index)), sizeCount, to, index + 1, code);
        }
        return slot(index, from, to);
    }

    Slot slot(int index, Position from, Position to) {
        Position ownSizes = sizeAt(layer.sizesBefore(index));
        Layout layout = layer.component(index);
        return new Slot(
                types.get(index),
                layout,
                layout.kind() == Layout.Kind.RECORD ? Optional.of(ownSizes) : Optional.empty(),
                from,
                to);
    }

    /** Adds stored sizes to a position, leaving room for the fixed slots from component {@code next} on. */
    private Position endOf(String name, Position table, int count, Position from, int next, CodeBlock.Builder code) {
        Position limit = Position.END.plus((long) layer.fixedBefore(next) - layer.fixedBytes());
        code.addStatement(
                "long $L = bytes.skip($L, $L, $L$L)", name, from, limit, table, count == 1 ? "" : ", " + count);
        return Position.at(name);
    }

    /** The layout, for a doc comment: {@code tag = 1 (1) | size of left (8) | left | value (1) | right}. */
    public String drawing(int tag) {
        List<String> table = new ArrayList<>();
        List<String> contents = new ArrayList<>();
        for (int i = 0; i < layer.componentCount(); i++) {
            String name = layer.constructor().components().get(i).name();
            int sizeCount = layer.sizesBefore(i + 1) - layer.sizesBefore(i);
            if (sizeCount > 0) {
                table.add((sizeCount == 1 ? "size of " : sizeCount + " sizes of ") + name + " ("
                        + Long.BYTES * sizeCount + ")");
            }
            contents.add(
                    layer.component(i).isFixed()
                            ? name + " (" + layer.component(i).width() + ")"
                            : name);
        }
        Stream<String> tagged = isTagged ? Stream.of("tag = " + tag + " (1)") : Stream.empty();
        return Stream.of(tagged, table.stream(), contents.stream())
                .flatMap(each -> each)
                .reduce(Offsets::extend)
                .orElse("no bytes");
    }

    private static String extend(String drawing, String cell) {
        int width = drawing.length() - drawing.lastIndexOf('\n') + cell.length();
        return drawing + (width > DRAWING_WIDTH ? "\n| " : " | ") + cell;
    }
}
