package dev.serialised.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.LayerWrite;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.Offsets;
import dev.serialised.processor.model.Operand;
import dev.serialised.processor.model.Slot;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.DeepWrite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One constructor or record, with its offsets and the questions that several writers ask about it. */
final class LayerCode {
    /** With more, the tests would make a method too long for the JIT to inline into itself. */
    private static final int MOST_TESTED_COMPONENTS = 3;

    private final Declaration declaration;
    private final Names names;
    private final int tag;
    private final Variant variant;
    private final Layer layer;
    private final Offsets offsets;

    LayerCode(Declaration declaration, Names names, Layout layout, int tag) {
        this.declaration = declaration;
        this.names = names;
        this.tag = tag;
        this.variant = declaration.variants().get(tag);
        this.layer = layout.layer(tag);
        List<ValueType> types = variant.members().stream().map(Member::type).toList();
        this.offsets = declaration.isSealed() ? Offsets.ofConstructor(layer, types) : Offsets.ofRecord(layer, types);
    }

    Variant variant() {
        return variant;
    }

    Layer layer() {
        return layer;
    }

    /** Whether some component can be deep enough to need the explicit stack. */
    boolean canBeDeep() {
        return IntStream.range(0, layer.componentCount())
                .anyMatch(i -> layer.component(i).height() == Integer.MAX_VALUE);
    }

    /** Whether all such components are of the annotated type itself. */
    boolean isDeepOnlyInItself() {
        return IntStream.range(0, layer.componentCount())
                .allMatch(i -> isSelf(i) || layer.component(i).height() != Integer.MAX_VALUE);
    }

    IntStream selfIndexesBackwards() {
        return IntStream.iterate(layer.componentCount() - 1, i -> i >= 0, i -> i - 1)
                .filter(this::isSelf);
    }

    /** Whether a component is of the annotated type itself. */
    boolean isSelf(int index) {
        return variant.members().get(index).type().equals(declaration.self());
    }

    /**
     * Whether code should test if a component has this same constructor, and then call itself directly. In a tree or
     * list with one recursive constructor, that spares every leaf a call.
     */
    boolean testsForItself(int index) {
        Predicate<Member> isSelf = member -> member.type().equals(declaration.self());
        return isSelf(index)
                && variant.members().stream().filter(isSelf).count() <= MOST_TESTED_COMPONENTS
                && declaration.variants().stream()
                                .filter(each -> each.members().stream().anyMatch(isSelf))
                                .count()
                        == 1;
    }

    /** Whether the type has just one other constructor. */
    boolean hasOneSibling() {
        return declaration.variants().size() == 2;
    }

    /** An expression that calls {@code direct} if {@link #testsForItself} and the test passes, else {@code general}. */
    CodeBlock recursion(int index, Slot slot, CodeBlock direct, CodeBlock general) {
        return testsForItself(index)
                ? CodeBlock.of("$L\n$>$>? $L\n: $L$<$<", hasOwnTag(slot), direct, general)
                : general;
    }

    /** The same for a type with two constructors, where the test has checked the tag for {@code other} too. */
    CodeBlock eitherConstructor(Slot slot, CodeBlock own, CodeBlock other) {
        return CodeBlock.of("bytes.hasTagOfTwo($L, $L)\n$>$>? $L\n: $L$<$<", slot.range(), tag, own, other);
    }

    CodeBlock hasOwnTag(Slot slot) {
        return CodeBlock.of("bytes.tag($L) == $L", slot.range(), tag);
    }

    CodeBlock checkLength() {
        return offsets.checkLength();
    }

    Offsets offsets() {
        return offsets;
    }

    List<Slot> locateEach(CodeBlock.Builder code) {
        return offsets.locateEach(names.locals(variant, "End"), code);
    }

    List<Slot> locateAll(CodeBlock.Builder code) {
        return offsets.locateAll(names.locals(variant, "End"), code);
    }

    /** The code that writes these operands. That of a record, or of a process, returns where its last slot starts. */
    CodeBlock write(List<CodeBlock> operands, boolean fromProcesses) {
        List<LayerWrite.Part> components = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            ValueType type = variant.members().get(i).type();
            Operand operand = new Operand(operands.get(i), Operand.Known.ITS_TYPE);
            Optional<CodeBlock> direct = fromProcesses || !testsForItself(i)
                    ? Optional.empty()
                    : Optional.of(Code.ifElse(
                            CodeBlock.of("$L instanceof $T same", operands.get(i), variant.javaType()),
                            CodeBlock.of("write(out, same, depth + 1)"),
                            type.write(layer.component(i), operand, names.parts())));
            components.add(new LayerWrite.Part(type, operand, fromProcesses && !type.isValue(), direct));
        }
        LayerWrite write = new LayerWrite(layer, components, names.parts());
        return declaration.isSealed() ? write.ofConstructor(tag, fromProcesses) : write.ofRecord();
    }

    /** The code that writes one stage of these operands, for a {@link DeepWrite}. */
    CodeBlock writeStage(List<CodeBlock> operands) {
        return ofValues(operands).inStages(tag, this::isSelf);
    }

    /** The code that puts these operands, all of them cells, into room that is claimed. */
    CodeBlock put(List<CodeBlock> operands) {
        return ofValues(operands).ofCells();
    }

    private LayerWrite ofValues(List<CodeBlock> operands) {
        List<LayerWrite.Part> components = IntStream.range(0, operands.size())
                .mapToObj(i -> new LayerWrite.Part(
                        variant.members().get(i).type(),
                        new Operand(operands.get(i), Operand.Known.ITS_TYPE),
                        false,
                        Optional.empty()))
                .toList();
        return new LayerWrite(layer, components, names.parts());
    }

    String drawing() {
        return offsets.drawing(tag);
    }
}
