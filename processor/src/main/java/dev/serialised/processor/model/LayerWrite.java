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

/** The straight-line code that writes one constructor or record. It claims room once for each run of fixed cells. */
public final class LayerWrite {
    /** A longer table is reserved by itself, so that no claim passes the limit. */
    private static final int MOST_SIZES_IN_A_RUN = 512;

    /**
     * One component.
     *
     * @param isProcess whether the operand is a process that writes the value
     * @param statements code that writes it, in place of its type's
     */
    public record Part(ValueType type, Operand operand, boolean isProcess, Optional<CodeBlock> statements) {
        boolean isCell() {
            return type.isCell() && !isProcess;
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

    public LayerWrite(Layer layer, List<Part> components, Parts parts) {
        this.layer = layer;
        this.components = components;
        this.parts = parts;
    }

    /** Code that returns nothing. */
    public CodeBlock ofConstructor(int tag) {
        beginConstructor(tag);
        return writeComponents(false);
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
    public CodeBlock inStages(int tag, IntPredicate isLeft) {
        code.beginControlFlow("switch (descent.stage())").beginControlFlow("case 0 ->");
        beginConstructor(tag);
        int first = 0;
        for (int left : IntStream.range(0, components.size()).filter(isLeft).toArray()) {
            writeRange(first, left, false);
            boolean needsSizes = layer.sizesBefore(left) < layer.sizeCount();
            code.addStatement(
                    "descent.enter($L, $L, $L, $L)",
                    tag,
                    left,
                    needsSizes ? "sizes" : 0,
                    components.get(left).operand().code());
            code.endControlFlow();
            first = left + 1;
            declared.clear();
            if (first == components.size()) {
                return code.add("default -> {}\n").endControlFlow().build();
            }
            code.beginControlFlow(
                    IntStream.range(first, components.size()).anyMatch(isLeft)
                            ? "case " + first + " ->"
                            : "default ->");
            if (needsSizes) {
                code.addStatement("long sizes = descent.sizes()");
            }
            if (layer.storesLastSize(left)) {
                code.addStatement("out.setSize($L, descent.slot())", sizeAt(layer.sizesBefore(first) - 1));
            }
        }
        writeRange(first, components.size(), false);
        return code.endControlFlow().endControlFlow().build();
    }

    /** Code for a record that stands alone, which returns nothing. */
    CodeBlock ofEntry() {
        reserveSizes();
        return writeComponents(false);
    }

    /** Code for a record whose {@code sizes} are reserved, which returns where its last slot starts. */
    public CodeBlock ofRecord() {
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
                Layout layout = layer.component(i);
                code.addStatement(components
                        .get(i)
                        .type()
                        .put(layout, at, components.get(i).operand(), parts));
                at = at.plus(layout.width());
            } else {
                append(i, layer.storesLastSize(i) || (returnsSlot && layer.runsToEnd(i)));
            }
        }
        if (returnsSlot) {
            code.addStatement("return $L", layer.endsVariable() ? "slot" : "out.position()");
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

    private String nameOf(int index) {
        return layer.constructor().components().get(index).name();
    }

    private int cellsFrom(int first) {
        return (int) components.stream().skip(first).takeWhile(Part::isCell).count();
    }

    private void claim(int first, int prefix) {
        runEnd = first + cellsFrom(first);
        code.addStatement(
                "$Lout.claim($L)", assign("int", "at"), prefix + layer.fixedBefore(runEnd) - layer.fixedBefore(first));
        at = new Position("at", prefix);
    }

    private String assign(String type, String variable) {
        return (declared.add(variable) ? type + " " : "") + variable + " = ";
    }

    private void append(int index, boolean needsSlot) {
        Part part = components.get(index);
        Layout layout = layer.component(index);
        String assignment = needsSlot ? assign("long", "slot") : "";
        if (layout.kind() == Layout.Kind.RECORD) {
            // A record without sizes ignores their position, and a constructor without any has no table.
            Object table = layout.sizeCount() == 0 ? 0 : sizeAt(layer.sizesBefore(index));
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
                            code::add, () -> code.addStatement(write(part, layout, index == components.size() - 1)));
        }
        if (layer.storesLastSize(index)) {
            code.addStatement("out.setSize($L, slot)", sizeAt(layer.sizesBefore(index + 1) - 1));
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
