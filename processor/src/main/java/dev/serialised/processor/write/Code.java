package dev.serialised.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.processor.model.Member;
import dev.serialised.spi.Scope;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Pieces of code that several writers need. */
final class Code {
    static final ParameterSpec BYTES =
            ParameterSpec.builder(Bytes.class, "bytes").build();
    static final ParameterSpec OUT = ParameterSpec.builder(Output.class, "out").build();
    static final ParameterSpec SCOPE =
            ParameterSpec.builder(Scope.class, "scope").build();
    static final ParameterSpec SIZES =
            ParameterSpec.builder(long.class, "sizes").build();
    static final ParameterSpec AT = ParameterSpec.builder(int.class, "at").build();
    static final ParameterSpec DEPTH = ParameterSpec.builder(int.class, "depth").build();

    private static final ParameterSpec START =
            ParameterSpec.builder(long.class, "start").build();
    private static final ParameterSpec END =
            ParameterSpec.builder(long.class, "end").build();

    private Code() {}

    /** The parameters that say where a value is. A flat one has its sizes apart. */
    static List<ParameterSpec> range(boolean flat) {
        return flat ? List.of(SIZES, START, END) : List.of(START, END);
    }

    /** Those parameters, passed on. */
    static String rangeArguments(boolean flat) {
        return flat ? "sizes, start, end" : "start, end";
    }

    /** Those parameters, passed to a method that always takes sizes. */
    static String flatArguments(boolean flat) {
        return flat ? "sizes, start, end" : "start, start, end";
    }

    static MethodSpec.Builder override(String name, Modifier visibility, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(visibility)
                .returns(returns);
    }

    /** A parameter that holds a component, and is as nullable as the user declared that. */
    static ParameterSpec parameter(Member member, TypeName type, String name) {
        return ParameterSpec.builder(type, name)
                .addAnnotations(type.isPrimitive() ? List.of() : member.annotations())
                .build();
    }

    static AnnotationSpec suppress(Collection<String> warnings) {
        return AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", warnings.size() == 1 ? "$L" : "{$L}", strings(warnings))
                .build();
    }

    static CodeBlock strings(Collection<String> strings) {
        return CodeBlock.join(
                strings.stream().map(each -> CodeBlock.of("$S", each)).toList(), ",$W");
    }

    /** Arguments that wrap where the line is full. */
    static CodeBlock arguments(List<CodeBlock> arguments) {
        return CodeBlock.join(arguments, ",$W");
    }

    /** Long arguments, each on its own line. It must be part of a statement. */
    static CodeBlock stacked(List<CodeBlock> arguments) {
        return arguments.size() < 2 ? arguments(arguments) : CodeBlock.of("\n$L", CodeBlock.join(arguments, ",\n"));
    }

    /** Returns the expression for the stored tag, or throws. */
    static CodeBlock switchOnStoredTag(List<CodeBlock> cases) {
        return switchOn(
                "bytes.tag(start, end)", cases, true, CodeBlock.of("throw bytes.badTag(start, $L)", cases.size()));
    }

    /** Returns the expression for a value that is known to be in range. */
    static CodeBlock switchOnIndex(String index, List<CodeBlock> cases) {
        if (cases.size() == 1) {
            return CodeBlock.builder().addStatement("return $L", cases.get(0)).build();
        }
        return switchOn(index, cases.subList(0, cases.size() - 1), true, cases.get(cases.size() - 1));
    }

    static CodeBlock switchOn(String selector, List<CodeBlock> cases, boolean returns, CodeBlock otherwise) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add("$Lswitch ($L) {\n", returns ? "return " : "", selector)
                .indent();
        for (int i = 0; i < cases.size(); i++) {
            code.addStatement("case $L -> $L", i, cases.get(i));
        }
        return code.addStatement("default -> $L", otherwise)
                .unindent()
                .add(returns ? "};\n" : "}\n")
                .build();
    }

    static CodeBlock ifElse(CodeBlock test, CodeBlock then, CodeBlock otherwise) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", test)
                .addStatement(then)
                .nextControlFlow("else")
                .addStatement(otherwise)
                .endControlFlow()
                .build();
    }

    /** An element of {@code Values values}. The cast keeps overloads from choosing a box or {@code Object}. */
    static CodeBlock valueAt(int index, TypeName type) {
        CodeBlock boxed = CodeBlock.of("values.<$T>get($L)", witness(type), index);
        return type.isPrimitive() ? CodeBlock.of("($T) $L", type, boxed) : boxed;
    }

    /** A type argument for a method of the runtime, which hands back whatever it is asked for. */
    static TypeName witness(TypeName type) {
        return type.box().withoutAnnotations();
    }

    static List<CodeBlock> each(int count, IntFunction<CodeBlock> code) {
        return IntStream.range(0, count).mapToObj(code).toList();
    }

    /** A constructor that stores each parameter in the field of the same name, after calling super. */
    static void addFields(TypeSpec.Builder type, MethodSpec.Builder constructor, List<ParameterSpec> fields) {
        for (ParameterSpec field : fields) {
            type.addField(FieldSpec.builder(field.type(), field.name(), Modifier.PRIVATE, Modifier.FINAL)
                    .addAnnotations(field.annotations())
                    .build());
            constructor.addParameter(field).addStatement("this.$1N = $1N", field);
        }
    }
}
