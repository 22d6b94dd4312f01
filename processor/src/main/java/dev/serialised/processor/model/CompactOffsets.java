package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.buffer.Ends;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The offsets in a compact layer: the fixed components, the variable ones, and then a table of ends. */
final class CompactOffsets extends Offsets {
    /** A value with so many ends often passes 255 bytes, and then a branch on the width would be mispredicted. */
    private static final int MANY_ENDS = 4;

    private final Position slots;
    private final Position firstVariable;
    private final int endCount;

    /** Whether the code tests for one-byte entries, which are quicker to read. */
    private final boolean favoursNarrow;

    CompactOffsets(Layer layer, List<ValueType> types, boolean isTagged) {
        super(layer, types, isTagged);
        this.slots = Position.START.plus(isTagged ? 1 : 0);
        this.firstVariable = slots.plus(layer.fixedBytes());
        this.endCount = layer.endCount();
        this.favoursNarrow = endCount < MANY_ENDS && firstVariable.offset() + endCount < 256;
    }

    @Override
    public CodeBlock checkLength() {
        long least = firstVariable.offset();
        CodeBlock.Builder code = CodeBlock.builder();
        if (endCount > 0 && least + 2L * endCount > 256) {
            code.addStatement("bytes.room(start, end, $L + $L * $T.width(end - start))", least, endCount, Ends.class);
        } else if (least + endCount > slots.offset()) {
            // A value that is long enough for wider entries has room for them.
            code.addStatement("bytes.room(start, end, $L)", least + endCount);
        }
        return code.build();
    }

    private static String times(int count) {
        return count == 1 ? "" : count + "L * ";
    }

    private void findTable(CodeBlock.Builder code) {
        findTable(CodeBlock.of("end - start < 256"), CodeBlock.of("$T.width(end - start)", Ends.class), code);
    }

    private void findTable(CodeBlock isNarrow, CodeBlock width, CodeBlock.Builder code) {
        if (endCount > 0 && favoursNarrow) {
            code.addStatement("boolean isNarrow = $L", isNarrow)
                    .addStatement("long table = isNarrow ? end - $L : end - $L$L", endCount, times(endCount), width);
        } else if (endCount > 0) {
            code.addStatement("int width = $L", width).addStatement("long table = end - $Lwidth", times(endCount));
        }
    }

    @Override
    public Slot locate(int index, CodeBlock.Builder code) {
        if (!layer.component(index).isFixed()) {
            findTable(code);
        }
        return locateByTable(index, code);
    }

    /** A constructor's pointer is mostly allocated, since its class is not known ahead, and then fields cost memory. */
    private boolean keepsTable() {
        return endCount > 0 && !favoursNarrow && !isTagged;
    }

    @Override
    public void addMembers(TypeSpec.Builder pointer, MethodSpec.Builder constructor) {
        if (keepsTable()) {
            pointer.addField(FieldSpec.builder(int.class, "width", Modifier.PRIVATE, Modifier.FINAL)
                            .addJavadoc("Of an entry in the table of ends.\n")
                            .build())
                    .addField(long.class, "table", Modifier.PRIVATE, Modifier.FINAL);
            constructor
                    .addStatement("this.width = $T.width(end - start)", Ends.class)
                    .addStatement("this.table = end - $Lwidth", times(endCount));
        }
    }

    @Override
    public Slot locateInPointer(int index, CodeBlock.Builder code) {
        return keepsTable() ? locateByTable(index, code) : locate(index, code);
    }

    private Slot locateByTable(int index, CodeBlock.Builder code) {
        int earlier = layer.variableBefore(index);
        if (earlier == 0 || layer.component(index).isFixed()) {
            return slot(index, firstVariable, "to", code);
        } else if (favoursNarrow || !layer.storesEnd(index) || firstVariable.offset() + earlier + 1 < Long.BYTES) {
            return slot(index, entry("from", earlier - 1, firstVariable, code), "to", code);
        }
        code.addStatement(
                "$T range = $T.range(bytes, start, table, $L, width, $L)",
                Ends.Range.class,
                Ends.class,
                earlier,
                firstVariable.offset());
        return slotBetween(index, Position.at("range.from()"), Position.at("range.to()"), code);
    }

    @Override
    public List<Slot> locateEach(List<String> ends, CodeBlock.Builder code) {
        if (!keepsTable()) {
            findTable(code);
        }
        return slots(ends, code);
    }

    @Override
    public List<Slot> locateAll(List<String> ends, CodeBlock.Builder code) {
        if (endCount == 0) {
            return slots(ends, code.add(checkLength()));
        }
        findTable(
                CodeBlock.of("$T.areNarrow(start, end, $L)", Ends.class, firstVariable.offset() + endCount),
                CodeBlock.of("$T.checkWidth(bytes, start, end, $L, $L)", Ends.class, firstVariable.offset(), endCount),
                code);
        return slots(ends, code);
    }

    private List<Slot> slots(List<String> ends, CodeBlock.Builder code) {
        List<Slot> found = new ArrayList<>();
        Position next = firstVariable;
        for (int i = 0; i < layer.componentCount(); i++) {
            found.add(slot(i, next, ends.get(i), code));
            next = layer.component(i).isFixed() ? next : found.get(i).to();
        }
        return found;
    }

    /** A component that starts at {@code next} if it is variable. */
    private Slot slot(int index, Position next, String endName, CodeBlock.Builder code) {
        Layout layout = layer.component(index);
        Position from = layout.isFixed() ? slots.plus(layer.fixedBefore(index)) : next;
        Position to = endCount == 0 ? Position.END : Position.at("table");
        if (layout.isFixed()) {
            to = from.plus(layout.width());
        } else if (layer.storesEnd(index)) {
            to = entry(endName, layer.variableBefore(index), from, code);
        }
        return slotBetween(index, from, to, code);
    }

    private Slot slotBetween(int index, Position from, Position to, CodeBlock.Builder code) {
        Layout layout = layer.component(index);
        if (layout.kind() != Layout.Kind.RECORD) {
            return Slot.alone(types.get(index), layout, from, to);
        }
        int ownSizes = Long.BYTES * layout.sizeCount();
        if (ownSizes > 0) {
            code.addStatement("bytes.room($L, $L, $L)", from, to, ownSizes);
        }
        return new Slot(types.get(index), layout, Optional.of(from), from.plus(ownSizes), to);
    }

    private Position entry(String name, int index, Position least, CodeBlock.Builder code) {
        if (favoursNarrow) {
            code.addStatement(
                    "long $L = $T.getFromEnd(bytes, start, table, end, $L, isNarrow, $L)",
                    name,
                    Ends.class,
                    endCount - index,
                    least);
        } else {
            String entry = index == 0 ? "table" : "table + " + times(index) + "width";
            code.addStatement("long $L = $T.get(bytes, start, table, $L, width, $L)", name, Ends.class, entry, least);
        }
        return Position.at(name);
    }

    @Override
    Stream<String> cells() {
        return Stream.concat(
                componentCells(),
                IntStream.range(0, layer.componentCount())
                        .filter(layer::storesEnd)
                        .mapToObj(i -> "end of " + nameOf(i)));
    }
}
