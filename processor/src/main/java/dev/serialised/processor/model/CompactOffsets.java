package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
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

/** The offsets in a compact layer: the fixed components, the variable ones, and then a table of ends. */
final class CompactOffsets extends Offsets {
    /** A value with so many ends often passes 255 bytes, and then a branch on the width would be mispredicted. */
    private static final int MANY_ENDS = 4;

    private final Position slots;
    private final Position firstVariable;
    private final int endCount;

    /** Whether the code tests for one-byte entries, which are quicker to read. */
    private final boolean favoursNarrow;

    private final Optional<KeptEnds> kept;

    /** Where code takes the table's entries from. */
    private interface Entries {
        /** An expression for the position in an entry, which must not lie before {@code least}. */
        CodeBlock get(int index, Position least);
    }

    CompactOffsets(Layer layer, List<ValueType> types, boolean isTagged) {
        super(layer, types, isTagged);
        this.slots = Position.START.plus(isTagged ? 1 : 0);
        this.firstVariable = slots.plus(layer.fixedBytes());
        this.endCount = layer.endCount();
        this.favoursNarrow = endCount < MANY_ENDS && firstVariable.offset() + endCount < 256;
        // A constructor's pointer is mostly allocated, since its class is not known ahead, and then fields cost memory.
        this.kept = !isTagged && KeptEnds.canKeep(endCount)
                ? Optional.of(new KeptEnds(endCount, firstVariable))
                : Optional.empty();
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
        return locate(index, this::stored, code);
    }

    @Override
    public void addMembers(TypeSpec.Builder pointer, MethodSpec.Builder constructor, ClassName sums) {
        kept.ifPresent(ends -> ends.addMembers(pointer, constructor));
    }

    @Override
    public Slot locateInPointer(int index, CodeBlock.Builder code) {
        return kept.isPresent() ? locate(index, kept.get()::entry, code) : locate(index, code);
    }

    private Slot locate(int index, Entries entries, CodeBlock.Builder code) {
        int earlier = layer.variableBefore(index);
        Position from = earlier == 0 || layer.component(index).isFixed()
                ? firstVariable
                : declare("from", entries.get(earlier - 1, firstVariable), code);
        return slot(index, from, "to", entries, code);
    }

    @Override
    public List<Slot> locateEach(List<String> ends, CodeBlock.Builder code) {
        if (kept.isPresent()) {
            return slots(ends, kept.get()::entry, code);
        }
        findTable(code);
        return slots(ends, this::stored, code);
    }

    @Override
    public List<Slot> locateAll(List<String> ends, CodeBlock.Builder code) {
        if (endCount == 0) {
            return slots(ends, this::stored, code.add(checkLength()));
        }
        findTable(
                CodeBlock.of("$T.areNarrow(start, end, $L)", Ends.class, firstVariable.offset() + endCount),
                CodeBlock.of("$T.checkWidth(bytes, start, end, $L, $L)", Ends.class, firstVariable.offset(), endCount),
                code);
        return slots(ends, this::stored, code);
    }

    private List<Slot> slots(List<String> ends, Entries entries, CodeBlock.Builder code) {
        List<Slot> found = new ArrayList<>();
        Position next = firstVariable;
        for (int i = 0; i < layer.componentCount(); i++) {
            found.add(slot(i, next, ends.get(i), entries, code));
            next = layer.component(i).isFixed() ? next : found.get(i).to();
        }
        return found;
    }

    /** A component that starts at {@code next} if it is variable. */
    private Slot slot(int index, Position next, String endName, Entries entries, CodeBlock.Builder code) {
        Layout layout = layer.component(index);
        Position from = layout.isFixed() ? slots.plus(layer.fixedBefore(index)) : next;
        Position to = endCount == 0 ? Position.END : Position.at("table");
        if (layout.isFixed()) {
            to = from.plus(layout.width());
        } else if (layer.storesEnd(index)) {
            to = declare(endName, entries.get(layer.variableBefore(index), from), code);
        }
        if (layout.kind() != Layout.Kind.RECORD) {
            return Slot.alone(types.get(index), layout, from, to);
        }
        int ownSizes = Long.BYTES * layout.sizeCount();
        if (ownSizes > 0) {
            code.addStatement("bytes.room($L, $L, $L)", from, to, ownSizes);
        }
        return new Slot(types.get(index), layout, Optional.of(from), from.plus(ownSizes), to);
    }

    private CodeBlock stored(int index, Position least) {
        if (favoursNarrow && endCount == 1) {
            return CodeBlock.of("$T.getOnly(bytes, start, table, end, isNarrow, $L)", Ends.class, least);
        }
        if (favoursNarrow) {
            return CodeBlock.of(
                    "$T.getFromEnd(bytes, start, table, end, $L, isNarrow, $L)", Ends.class, endCount - index, least);
        }
        String entry = index == 0 ? "table" : "table + " + times(index) + "width";
        return CodeBlock.of("$T.get(bytes, start, table, $L, width, $L)", Ends.class, entry, least);
    }

    private static Position declare(String name, CodeBlock position, CodeBlock.Builder code) {
        code.addStatement("long $L = $L", name, position);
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
