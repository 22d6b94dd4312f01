package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The offsets in a plain layer: a table of sizes, and then the slots. */
final class PlainOffsets extends Offsets {
    private final Position sizes;
    private final Position slots;

    private PlainOffsets(Layer layer, List<ValueType> types, Position sizes, Position slots, boolean isTagged) {
        super(layer, types, isTagged);
        this.sizes = sizes;
        this.slots = slots;
    }

    static Offsets standingAlone(Layer layer, List<ValueType> types, boolean isTagged) {
        Position sizes = Position.START.plus(isTagged ? 1 : 0);
        return new PlainOffsets(layer, types, sizes, sizes.plus(tableBytes(layer)), isTagged);
    }

    static Offsets flattened(Layer layer, List<ValueType> types) {
        return new PlainOffsets(layer, types, Position.at("sizes"), Position.START, false);
    }

    private static long tableBytes(Layer layer) {
        return (long) Long.BYTES * layer.sizeCount();
    }

    /** Where the slots start in a record that stands alone. */
    static String slotsOfRecord(Layout record, Position from, Position to) {
        long table = tableBytes(record.layer(0));
        return table == 0 ? from.toString() : to + " - bytes.room(" + from + ", " + to + ", " + table + ")";
    }

    @Override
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

    /** It reads no size after the component's own. */
    @Override
    public Slot locate(int index, CodeBlock.Builder code) {
        Position from = slots.plus(layer.fixedBefore(index));
        if (layer.sizesBefore(index) > 0) {
            from = endOf("from", sizes, layer.sizesBefore(index), from, index, code);
        }
        return slotFrom(index, from, "to", code);
    }

    @Override
    public Slot locateInPointer(int index, CodeBlock.Builder code) {
        return KeptSums.of(layer, isTagged).locate(this, index, code).orElseGet(() -> locate(index, code));
    }

    @Override
    public void addMembers(TypeSpec.Builder pointer, MethodSpec.Builder constructor, ClassName sums) {
        KeptSums.of(layer, isTagged).addMembers(this, pointer, constructor, sums);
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

    @Override
    public List<Slot> locateEach(List<String> ends, CodeBlock.Builder code) {
        List<Slot> found = new ArrayList<>();
        Position from = slots;
        for (int i = 0; i < layer.componentCount(); i++) {
            found.add(slotFrom(i, from, ends.get(i), code));
            from = found.get(i).to();
        }
        return found;
    }

    @Override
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

    @Override
    Stream<String> cells() {
        List<String> table = new ArrayList<>();
        for (int i = 0; i < layer.componentCount(); i++) {
            int count = layer.sizesBefore(i + 1) - layer.sizesBefore(i);
            if (count > 0) {
                table.add(
                        (count == 1 ? "size of " : count + " sizes of ") + nameOf(i) + " (" + Long.BYTES * count + ")");
            }
        }
        return Stream.concat(table.stream(), componentCells());
    }
}
