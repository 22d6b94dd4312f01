package dev.serialised.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layer;
import dev.serialised.spi.SizeSums;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * The {@link KeptSums} of a wide layer, in an object that the first accessor to need one makes. Its fields are final, so threads
 * can share it without locks.
 */
record LateSums(PlainOffsets offsets) {
    /** Adding up this many costs less than making the object. */
    private static final int FIRST_SIZES_ADDED = 3;

    /** Only nested records bring more. The JIT would not compile a constructor that is much longer. */
    private static final int MOST_SIZES = 255;

    static boolean canKeep(Layer layer) {
        return layer.sizeCount() <= MOST_SIZES && serves(layer, layer.componentCount() - 1);
    }

    private static boolean serves(Layer layer, int index) {
        return layer.sizesBefore(index) > FIRST_SIZES_ADDED;
    }

    /** How many sizes it takes to find a component. */
    private int needed(int index) {
        return offsets.layer.sizesBefore(offsets.layer.runsToEnd(index) ? index : index + 1);
    }

    void addMembers(TypeSpec.Builder pointer, ClassName sums) {
        List<Integer> counts = IntStream.range(0, offsets.layer.componentCount())
                .filter(i -> serves(offsets.layer, i))
                .flatMap(i -> IntStream.of(offsets.layer.sizesBefore(i), needed(i)))
                .distinct()
                .boxed()
                .toList();
        int all = counts.get(counts.size() - 1);
        pointer.addField(FieldSpec.builder(sums, "sums", Modifier.PRIVATE)
                        .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                                .addMember("value", "$S", "NullAway")
                                .build())
                        .build())
                .addMethod(MethodSpec.methodBuilder("addUpSizes")
                        .addJavadoc("Sums in which at least the first {@code count} sizes are checked.\n")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(sums)
                        .addParameter(int.class, "count")
                        .addStatement("long room = $L", offsets.room())
                        .addStatement("$1T known = new $1T(bytes, $2L, room)", sums, offsets.sizeAt(0))
                        .beginControlFlow("if (known.sumOf$L < 0)", all)
                        .addStatement(
                                "return new $T($T.checkedCopy(bytes, $L, $L, count, room), 0, room)",
                                sums,
                                SizeSums.class,
                                offsets.sizeAt(0),
                                all)
                        .endControlFlow()
                        .addStatement("sums = known")
                        .addStatement("return known")
                        .build())
                .addType(sumsClass(sums, counts));
    }

    /** It has no loop: beyond a dozen sizes it is then too long to inline, which leaves the JIT's budget to the accessors. */
    private static TypeSpec sumsClass(ClassName name, List<Integer> counts) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("The running totals of the table of sizes.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(Bytes.class, "bytes")
                .addParameter(long.class, "table")
                .addParameter(long.class, "room");
        KeptSums.addFields(type, constructor, counts, Position.at("table"), Position.at("room"));
        return type.addMethod(constructor.build()).build();
    }

    Optional<Slot> locate(int index, CodeBlock.Builder code) {
        Layer layer = offsets.layer;
        if (!serves(layer, index)) {
            return Optional.empty();
        }
        // Each accessor has its own test, so that the JIT learns which one comes first.
        code.addStatement("var known = sums")
                .beginControlFlow("if (known == null)")
                .addStatement("known = addUpSizes($L)", needed(index))
                .endControlFlow()
                .addStatement("long from = $L + known.sumOf$L", offsets.afterFixed(index), layer.sizesBefore(index));
        if (needed(index) == layer.sizesBefore(index)) {
            return Optional.of(offsets.slotFrom(index, Position.at("from"), "to", code));
        }
        code.addStatement("long to = $L + known.sumOf$L", offsets.afterFixed(index + 1), needed(index));
        return Optional.of(offsets.slot(index, Position.at("from"), Position.at("to")));
    }
}
