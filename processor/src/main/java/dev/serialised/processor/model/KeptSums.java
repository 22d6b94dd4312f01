package dev.serialised.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.schema.Layer;
import dev.serialised.spi.SizeSums;
import java.util.Optional;
import java.util.stream.Collectors;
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
        void addMembers(PlainOffsets offsets, TypeSpec.Builder pointer, MethodSpec.Builder constructor) {
            int all = offsets.layer.sizeCount();
            for (int count = 1; count <= all; count++) {
                constructor.addStatement("long size$L = bytes.getLong($L)", count, offsets.sizeAt(count - 1));
            }
            for (int count = 1; count <= all; count++) {
                FieldSpec.Builder field =
                        FieldSpec.builder(long.class, "sumOf" + count, Modifier.PRIVATE, Modifier.FINAL);
                CodeBlock sum = CodeBlock.of("$Lsize$L", count == 1 ? "" : "sumOf" + (count - 1) + " + ", count);
                if (count == all) {
                    field.addJavadoc("The sum of all the sizes, or negative if they do not fit.\n");
                    sum = CodeBlock.of(
                            "$T.total($L,$W$L,$W$L)", SizeSums.class, sum, each("size", all, " | "), offsets.room());
                }
                pointer.addField(field.build());
                constructor.addStatement("this.sumOf$L = $L", count, sum);
            }
            pointer.addMethod(helper("checkSizes", TypeName.VOID)
                            .addParameter(int.class, "count")
                            .beginControlFlow("if (sumOf$L < 0)", all)
                            .addStatement("checkEachSize(count)")
                            .endControlFlow()
                            .build())
                    .addMethod(helper("checkEachSize", TypeName.VOID)
                            .addParameter(int.class, "count")
                            .addStatement(
                                    "$T.check(this, $L, count,$W$L)",
                                    SizeSums.class,
                                    offsets.layer.fixedBytes(),
                                    each("sumOf", all, ", "))
                            .build());
        }

        private String each(String name, int count, String separator) {
            return IntStream.rangeClosed(1, count).mapToObj(i -> name + i).collect(Collectors.joining(separator));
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

    /** The first accessor that needs a sum puts them all in an array. */
    IN_AN_ARRAY {
        @Override
        void addMembers(PlainOffsets offsets, TypeSpec.Builder pointer, MethodSpec.Builder constructor) {
            pointer.addField(FieldSpec.builder(int[].class, "sums", Modifier.PRIVATE)
                            .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                                    .addMember("value", "$S", "NullAway")
                                    .build())
                            .build())
                    .addMethod(helper("addUpSizes", ArrayTypeName.of(int.class))
                            .addParameter(int.class, "count")
                            .addStatement(
                                    "int[] known = $T.addUp(bytes, $L, count, $L)",
                                    SizeSums.class,
                                    offsets.sizeAt(0),
                                    offsets.room())
                            .addStatement("sums = known")
                            .addStatement("return known")
                            .build())
                    .addMethod(helper("sumOf", TypeName.LONG)
                            .addParameter(int[].class, "known")
                            .addParameter(int.class, "count")
                            .addStatement("int sum = known[count] - 1")
                            .addStatement("return sum >= 0 ? sum : checkedSumOf(count)")
                            .build())
                    .addMethod(helper("checkedSumOf", TypeName.LONG)
                            .addParameter(int.class, "count")
                            .addStatement("return bytes.sizes($L, count, $L)", offsets.sizeAt(0), offsets.room())
                            .build());
        }

        @Override
        Optional<Slot> locate(PlainOffsets offsets, int index, CodeBlock.Builder code) {
            Layer layer = offsets.layer;
            if (layer.sizesBefore(index) <= FIRST_SIZES_ADDED) {
                return Optional.empty();
            }
            // Each accessor has its own test, so that the JIT learns which one comes first.
            code.addStatement("int[] known = sums")
                    .beginControlFlow("if (known == null)")
                    .addStatement("known = addUpSizes($L)", layer.sizeCount())
                    .endControlFlow()
                    .addStatement(
                            "long from = $L + sumOf(known, $L)", offsets.afterFixed(index), layer.sizesBefore(index));
            if (layer.sizesBefore(index + 1) == layer.sizesBefore(index) || layer.runsToEnd(index)) {
                return Optional.of(offsets.slotFrom(index, Position.at("from"), "to", code));
            }
            code.addStatement(
                    "long to = $L + sumOf(known, $L)", offsets.afterFixed(index + 1), layer.sizesBefore(index + 1));
            return Optional.of(offsets.slot(index, Position.at("from"), Position.at("to")));
        }
    };

    /** With more, reading one component would pay for too many others. */
    private static final int MOST_FIELDS = 10;

    /** Adding up this many costs less than asking the array. */
    private static final int FIRST_SIZES_ADDED = 3;

    /** A constructor's pointer is mostly allocated, since its class is not known ahead, and then fields cost memory. */
    static KeptSums of(Layer layer, boolean isConstructor) {
        if (layer.sizeCount() > MOST_FIELDS) {
            return layer.sizesBefore(layer.componentCount() - 1) > FIRST_SIZES_ADDED ? IN_AN_ARRAY : NONE;
        }
        long readers = IntStream.range(0, layer.componentCount())
                .filter(i -> layer.sizesBefore(i + 1) > 0)
                .count();
        return readers > 2 && !isConstructor ? IN_FIELDS : NONE;
    }

    void addMembers(PlainOffsets offsets, TypeSpec.Builder pointer, MethodSpec.Builder constructor) {}

    /** Adds the code that finds a component through the sums, unless it should add up the sizes itself. */
    abstract Optional<Slot> locate(PlainOffsets offsets, int index, CodeBlock.Builder code);

    private static MethodSpec.Builder helper(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE).returns(returns);
    }
}
