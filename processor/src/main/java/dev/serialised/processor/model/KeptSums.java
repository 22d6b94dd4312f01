package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.schema.Layer;
import dev.serialised.spi.SizeSums;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * How a pointer remembers the sums of its layer's sizes. Besides the additions, that spares its accessors most of their
 * code, so that the JIT can inline many more of them into one method, and then allocates no pointer.
 */
enum KeptSums {
    /** Each accessor adds up the sizes before it. */
    NONE {
        @Override
        Optional<Slot> locate(PlainOffsets offsets, int index, CodeBlock.Builder code) {
            return Optional.empty();
        }
    },

    /** The constructor puts each sum in a field. */
    IN_FIELDS {
        @Override
        void addMembers(
                PlainOffsets offsets, TypeSpec.Builder pointer, MethodSpec.Builder constructor, ClassName sums) {
            int all = offsets.layer.sizeCount();
            addFields(
                    pointer,
                    constructor,
                    IntStream.rangeClosed(1, all).boxed().toList(),
                    offsets.sizeAt(0),
                    offsets.room());
            pointer.addMethod(helper("checkSizes")
                            .addParameter(int.class, "count")
                            .beginControlFlow("if (sumOf$L < 0)", all)
                            .addStatement("checkEachSize(count)")
                            .endControlFlow()
                            .build())
                    .addMethod(helper("checkEachSize")
                            .addParameter(int.class, "count")
                            .addStatement(
                                    "$T.check(this, $L, count,$W$L)",
                                    SizeSums.class,
                                    offsets.layer.fixedBytes(),
                                    each("sumOf", 1, all, ", "))
                            .build());
        }

        @Override
        Optional<Slot> locate(PlainOffsets offsets, int index, CodeBlock.Builder code) {
            Layer layer = offsets.layer;
            if (layer.sizesBefore(index + 1) > 0) {
                code.addStatement("checkSizes($L)", layer.sizesBefore(index + 1));
            }
            return Optional.of(offsets.slot(
                    index, before(offsets, index), layer.runsToEnd(index) ? Position.END : before(offsets, index + 1)));
        }

        private Position before(PlainOffsets offsets, int index) {
            Position fixed = offsets.afterFixed(index);
            int count = offsets.layer.sizesBefore(index);
            return count == 0 ? fixed : new Position(fixed.base() + " + sumOf" + count, fixed.offset());
        }
    },

    /** The first accessor that needs a sum puts them all in an object. */
    IN_AN_OBJECT {
        @Override
        void addMembers(
                PlainOffsets offsets, TypeSpec.Builder pointer, MethodSpec.Builder constructor, ClassName sums) {
            new LateSums(offsets).addMembers(pointer, sums);
        }

        @Override
        Optional<Slot> locate(PlainOffsets offsets, int index, CodeBlock.Builder code) {
            return new LateSums(offsets).locate(index, code);
        }
    };

    /** With more, reading one component would pay for too many others. */
    private static final int MOST_FIELDS = 10;

    /** A constructor's pointer is mostly allocated, since its class is not known ahead, and then fields cost memory. */
    static KeptSums of(Layer layer, boolean isConstructor) {
        if (layer.sizeCount() > MOST_FIELDS) {
            return LateSums.canKeep(layer) ? IN_AN_OBJECT : NONE;
        }
        long readers = IntStream.range(0, layer.componentCount())
                .filter(i -> layer.sizesBefore(i + 1) > 0)
                .count();
        return readers > 2 && !isConstructor ? IN_FIELDS : NONE;
    }

    void addMembers(PlainOffsets offsets, TypeSpec.Builder pointer, MethodSpec.Builder constructor, ClassName sums) {}

    /** Adds the code that finds a component through the sums, unless it should add up the sizes itself. */
    abstract Optional<Slot> locate(PlainOffsets offsets, int index, CodeBlock.Builder code);

    /** Gives a class a field for the sum of the first sizes, for each of these ascending counts. */
    static void addFields(
            TypeSpec.Builder type,
            MethodSpec.Builder constructor,
            List<Integer> counts,
            Position table,
            Position room) {
        int all = counts.get(counts.size() - 1);
        for (int count = 1; count <= all; count++) {
            constructor.addStatement("long size$L = bytes.getLong($L)", count, table.plus(Long.BYTES * (count - 1L)));
        }
        int before = 0;
        for (int count : counts) {
            FieldSpec.Builder field = FieldSpec.builder(long.class, "sumOf" + count, Modifier.PRIVATE, Modifier.FINAL);
            CodeBlock sum = CodeBlock.of(
                    "$L$L", before == 0 ? "" : "sumOf" + before + " + ", each("size", before + 1, count, " +$W"));
            if (count == all) {
                field.addJavadoc("The sum of all the sizes, or negative if they do not fit.\n");
                sum = CodeBlock.of("$T.total($L,$W$L,$W$L)", SizeSums.class, sum, each("size", 1, all, " |$W"), room);
            }
            type.addField(field.build());
            constructor.addStatement("this.sumOf$L = $L", count, sum);
            before = count;
        }
    }

    private static CodeBlock each(String name, int first, int last, String separator) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> CodeBlock.of("$L$L", name, i))
                .collect(CodeBlock.joining(separator));
    }

    private static MethodSpec.Builder helper(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
    }
}
