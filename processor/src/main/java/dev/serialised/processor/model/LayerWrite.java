package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The straight-line code that writes one constructor or record. It claims room once for each run of fixed cells. A
 * component's place is its index in the order of the bytes.
 */
public final class LayerWrite {
    /** A longer table is reserved by itself, so that no claim passes the limit. */
    private static final int MOST_SIZES_IN_A_RUN = 512;

    /** With these sizes, 254 such records still fit one claim. */
    private static final int WIDEST_RECORD_IN_A_RUN = 48;

    /**
     * One component.
     *
     * @param isProcess whether the operand is a process that writes the value
     * @param statements code that writes it, in place of its type's
     */
    public record Part(ValueType type, Operand operand, boolean isProcess, Optional<CodeBlock> statements) {
        boolean isCell(Layout layout) {
            boolean isSmallRecord =
                    type instanceof Reference record && record.arguments().isEmpty() && joinsARun(layout);
            return (type.isCell() || isSmallRecord) && !isProcess;
        }

        boolean canFail() {
            return !(type instanceof ScalarType scalar && scalar.primitive());
        }
    }

    private final Layer layer;
    private final List<Part> components;
    private final Parts parts;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Set<String> declared = new HashSet<>();

    /** The next index of the room that is claimed, and the component where that room ends. */
    private Position at = Position.at("at");

    private int runEnd;

    /** Whether a compact layer's ends wait on the output's stack. A lone end is faster in a variable. */
    private boolean marksEnds;

    public LayerWrite(Layer layer, List<Part> components, Parts parts) {
        this.layer = layer;
        this.components = IntStream.range(0, components.size())
                .mapToObj(place -> components.get(layer.indexAt(place)))
                .toList();
        this.parts = parts;
        this.marksEnds = layer.endCount() > 1;
    }

    /** Whether a type is a small record of fixed scalars and enums, whose room is claimed along with its neighbours'. */
    static boolean joinsARun(Layout type) {
        return type.kind() == Layout.Kind.RECORD
                && type.width() > 0
                && type.width() <= WIDEST_RECORD_IN_A_RUN
                && IntStream.range(0, type.layer(0).componentCount())
                        .mapToObj(i -> type.layer(0).component(i).kind())
                        .allMatch(kind -> kind == Layout.Kind.SCALAR || kind == Layout.Kind.ENUM);
    }

    /** Code for a record of cells, whose room is claimed from {@code at} on. */
    public CodeBlock ofCells() {
        runEnd = components.size();
        return writeComponents(false);
    }

    /** Code for a constructor, which returns where it starts, or nothing. */
    public CodeBlock ofConstructor(int tag, boolean returnsStart) {
        noteStart(returnsStart);
        beginConstructor(tag);
        writeComponents(false);
        return returnsStart ? code.addStatement("return start").build() : code.build();
    }

    private void noteStart(boolean isReturned) {
        if (isReturned || layer.endCount() > 0) {
            code.addStatement("long start = out.position()");
        }
    }

    private void beginConstructor(int tag) {
        int table = Long.BYTES * layer.sizeCount();
        if (layer.sizeCount() > MOST_SIZES_IN_A_RUN || (table == 0 && cellsFrom(0) == 0)) {
            code.addStatement("out.putTag($L)", tag);
            reserveSizes();
            return;
        }
        claim(0, 1 + table);
        code.addStatement("out.putTag(at, $L)", tag);
        if (table > 0) {
            code.addStatement("long sizes = out.position(at + 1)");
        }
    }

    private void reserveSizes() {
        if (layer.sizeCount() > 0) {
            code.addStatement("long sizes = out.reserveSizes($L)", layer.sizeCount());
        }
    }

    /** Code for a constructor that writes up to the next component that it leaves to a {@code DeepWrite}. */
    public CodeBlock inStages(int tag, IntPredicate leavesIndex) {
        IntPredicate isLeft = place -> leavesIndex.test(layer.indexAt(place));
        marksEnds = true;
        code.beginControlFlow("switch (descent.stage())").beginControlFlow("case 0 ->");
        noteStart(false);
        beginConstructor(tag);
        int first = 0;
        for (int left : IntStream.range(0, components.size()).filter(isLeft).toArray()) {
            writeRange(first, left, false);
            String base = layer.endCount() > 0 ? "start" : layer.sizesBefore(left) < layer.sizeCount() ? "sizes" : "0";
            code.addStatement(
                    "descent.enter($L, $L, $L, $L)",
                    tag,
                    layer.indexAt(left),
                    base,
                    components.get(left).operand().code());
            code.endControlFlow();
            first = left + 1;
            declared.clear();
            if (first == components.size() && layer.endCount() == 0) {
                return code.add("default -> {}\n").endControlFlow().build();
            }
            code.beginControlFlow(
                    IntStream.range(first, components.size()).anyMatch(isLeft)
                            ? "case " + (layer.indexAt(left) + 1) + " ->"
                            : "default ->");
            if (!base.equals("0")) {
                code.addStatement("long $L = descent.base()", base);
            }
            noteEnd(left, "descent.slot()");
        }
        writeRange(first, components.size(), false);
        return code.endControlFlow().endControlFlow().build();
    }

    /** Code for a record that stands alone, which returns nothing. */
    CodeBlock ofEntry() {
        noteStart(false);
        reserveSizes();
        return writeComponents(false);
    }

    /** Code for a record whose {@code sizes} are reserved, which returns where its last slot starts. */
    public CodeBlock ofRecord() {
        noteStart(layer.isCompact());
        return writeComponents(true);
    }

    private CodeBlock writeComponents(boolean returnsSlot) {
        writeRange(0, components.size(), returnsSlot);
        return code.build();
    }

    private void writeRange(int first, int limit, boolean returnsSlot) {
        List<Integer> fallible = IntStream.range(first, limit)
                .filter(i -> components.get(i).canFail())
                .boxed()
                .toList();
        if (fallible.size() > 1) {
            code.addStatement("$T component = $S", String.class, nameOf(fallible.get(0)));
        }
        if (!fallible.isEmpty()) {
            code.beginControlFlow("try");
        }
        for (int i = first; i < limit; i++) {
            if (fallible.indexOf(i) > 0) {
                code.addStatement("component = $S", nameOf(i));
            }
            if (i >= runEnd && cellsFrom(i) > 1) {
                claim(i, 0);
            }
            if (i < runEnd) {
                Layout layout = layoutAt(i);
                code.addStatement(components
                        .get(i)
                        .type()
                        .put(layout, at, components.get(i).operand(), parts));
                at = at.plus(layout.width());
            } else {
                append(i, layer.storesLastSize(i) || (returnsSlot && layer.runsToEnd(i)));
            }
        }
        if (limit == components.size() && layer.endCount() > 0) {
            code.addStatement(
                    marksEnds
                            ? CodeBlock.of("out.putCompactEnds(start, $L)", layer.endCount())
                            : CodeBlock.of("out.putCompactEnd(start, end)"));
        }
        if (returnsSlot) {
            code.addStatement(
                    "return $L", layer.isCompact() ? "start" : layer.endsVariable() ? "slot" : "out.position()");
        }
        if (!fallible.isEmpty()) {
            code.nextControlFlow("catch ($T fault)", WriteFault.class)
                    .addStatement(
                            "throw fault.inComponent($L)",
                            fallible.size() > 1
                                    ? CodeBlock.of("component")
                                    : CodeBlock.of("$S", nameOf(fallible.get(0))))
                    .endControlFlow();
        }
    }

    private String nameOf(int place) {
        return layer.constructor().components().get(layer.indexAt(place)).name();
    }

    private Layout layoutAt(int place) {
        return layer.component(layer.indexAt(place));
    }

    private int cellsFrom(int first) {
        return (int) IntStream.range(first, components.size())
                .takeWhile(place -> components.get(place).isCell(layoutAt(place)))
                .count();
    }

    private void claim(int first, int prefix) {
        runEnd = first + cellsFrom(first);
        int cells = IntStream.range(first, runEnd)
                .map(place -> layoutAt(place).width())
                .sum();
        code.addStatement("$Lout.claim($L)", assign("int", "at"), prefix + cells);
        at = new Position("at", prefix);
    }

    private String assign(String type, String variable) {
        return (declared.add(variable) ? type + " " : "") + variable + " = ";
    }

    private void append(int place, boolean needsSlot) {
        Part part = components.get(place);
        Layout layout = layoutAt(place);
        String assignment = needsSlot ? assign("long", "slot") : "";
        if (layout.kind() == Layout.Kind.RECORD && (layout.sizeCount() == 0 || !layer.isCompact())) {
            // A record without sizes ignores their position, and a constructor without any has no table.
            Object table = layout.sizeCount() == 0 ? 0 : sizeAt(layer.sizesBefore(place));
            code.addStatement(
                    "$L$L.$L(out, $L, $L, depth + 1)",
                    assignment,
                    parts.formOf(part.type()),
                    part.isProcess() ? "runFlat" : "writeFlat",
                    table,
                    part.operand().code());
        } else {
            if (needsSlot) {
                code.addStatement("$Lout.position()", assignment);
            }
            part.statements()
                    .ifPresentOrElse(
                            code::add, () -> code.addStatement(write(part, layout, place == components.size() - 1)));
        }
        noteEnd(place, "slot");
    }

    /** Stores the size or the end of the component that was just written, if the layer has one for it. */
    private void noteEnd(int place, String lastSlot) {
        if (layer.storesLastSize(place)) {
            code.addStatement("out.setSize($L, $L)", sizeAt(layer.sizesBefore(place + 1) - 1), lastSlot);
        } else if (layer.storesEnd(layer.indexAt(place))) {
            code.addStatement(marksEnds ? "out.markEnd(start)" : "long end = out.position()");
        }
    }

    private CodeBlock write(Part part, Layout layout, boolean isLast) {
        if (part.isProcess()) {
            return CodeBlock.of(
                    "$L.run(out, $L, depth + 1)",
                    parts.formOf(part.type()),
                    part.operand().code());
        }
        return isLast
                ? part.type().writeLast(layout, part.operand(), parts)
                : part.type().write(layout, part.operand(), parts);
    }

    private static Position sizeAt(int index) {
        return new Position("sizes", (long) Long.BYTES * index);
    }
}
