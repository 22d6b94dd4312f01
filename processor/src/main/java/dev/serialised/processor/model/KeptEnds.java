package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.buffer.Ends;
import javax.lang.model.element.Modifier;

/**
 * How a pointer to a wide compact record remembers its table: four entries to a field, all checked at once. As with
 * {@link KeptSums}, the JIT can then inline many more of its accessors into one method.
 */
record KeptEnds(int count, Position firstVariable) {
    private static final int PER_FIELD = 4;

    /** With more, reading one component would pay for too many others. */
    private static final int MOST = 32;

    static boolean canKeep(int count) {
        return count >= PER_FIELD && count <= MOST;
    }

    void addMembers(TypeSpec.Builder pointer, MethodSpec.Builder constructor) {
        pointer.addField(long.class, "table", Modifier.PRIVATE, Modifier.FINAL);
        constructor
                .addStatement("int width = $T.width(end - start)", Ends.class)
                .addStatement("this.table = end - $LL * width", count);
        CodeBlock.Builder areKept = CodeBlock.builder().add("width <= 2");
        for (int index = 0; index < count; index += PER_FIELD) {
            int first = firstInField(index);
            pointer.addField(field(long.class, "ends" + first, "Four entries of the table, from number " + first));
            constructor.addStatement("this.ends$L = $T.getFour(bytes, table, $L, width)", first, Ends.class, first);
            areKept.add(
                    "\n&& $T.ascend($L, ends$L)",
                    Ends.class,
                    first == 0 ? firstVariable.offset() : kept(first - 1),
                    first);
        }
        constructor.addStatement("this.areKept = $L\n&& $L <= table - start", areKept.build(), kept(count - 1));
        pointer.addField(field(boolean.class, "areKept", "Whether the entries fit those fields, and are all valid"))
                .addMethod(helper("endAt")
                        .addParameter(long.class, "kept")
                        .addStatement("return areKept ? start + (char) kept : readEnd(index, least)")
                        .build())
                .addMethod(helper("readEnd")
                        .addStatement("int width = $T.width(end - start)", Ends.class)
                        .addStatement(
                                "return $T.get(bytes, start, table, table + (long) index * width, width, least)",
                                Ends.class)
                        .build());
    }

    /** An expression for the position in an entry. */
    CodeBlock entry(int index, Position least) {
        return CodeBlock.of("endAt($L, $L, $L)", index, least, kept(index));
    }

    /** The last field overlaps the one before, unless four divides the count. */
    private int firstInField(int index) {
        return Math.min(index / PER_FIELD * PER_FIELD, count - PER_FIELD);
    }

    /** An expression with the entry in its low 16 bits. */
    private String kept(int index) {
        int first = firstInField(index);
        return "ends" + first + (index == first ? "" : " >>> " + Character.SIZE * (index - first));
    }

    private static FieldSpec field(Class<?> type, String name, String meaning) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.FINAL)
                .addJavadoc("$L.\n", meaning)
                .build();
    }

    private static MethodSpec.Builder helper(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .returns(long.class)
                .addParameter(int.class, "index")
                .addParameter(long.class, "least");
    }
}
