package dev.serialised.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.buffer.WriteFault;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Slot;
import dev.serialised.processor.model.Subject;
import dev.serialised.spi.DeepWrite;
import dev.serialised.spi.Descent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * The loops that take over from recursion in a sealed type whose only deep components are of that type itself, such as a
 * linked list or a binary tree. They are several times as fast as the runtime's cursor, which serves all other types.
 */
final class DeepLoops {
    /** With more in its recursive constructors, a loop would be too long for the JIT. */
    private static final int MOST_COMPONENTS = 64;

    private static final ParameterSpec DESCENT =
            ParameterSpec.builder(Descent.class, "descent").build();

    /** What a loop computes from the leaves up. */
    record Result(
            TypeName type, CodeBlock byRecursion, BiFunction<Integer, List<CodeBlock>, CodeBlock> fromComponents) {
        String suffix() {
            return type.isPrimitive() ? Identifiers.capitalised(type.toString()) : "";
        }
    }

    private final Subject subject;
    private final Names names;
    private final Map<Integer, LayerCode> recursive = new TreeMap<>();

    DeepLoops(Subject subject, Names names) {
        this.subject = subject;
        this.names = names;
        for (int tag = 0; tag < subject.layout().layerCount(); tag++) {
            LayerCode layer = new LayerCode(subject.declaration(), names, subject.layout(), tag);
            if (layer.canBeDeep()) {
                recursive.put(tag, layer);
            }
        }
    }

    /** Whether the type has such loops. */
    boolean apply() {
        return subject.declaration().isSealed()
                && !subject.declaration().isGeneric()
                && !recursive.isEmpty()
                && recursive.values().stream().allMatch(LayerCode::isDeepOnlyInItself)
                && recursive.values().stream()
                                .mapToInt(each -> each.layer().componentCount())
                                .sum()
                        <= MOST_COMPONENTS;
    }

    /** The arguments that start a reading loop on the range in scope. */
    static CodeBlock arguments() {
        return CodeBlock.of("bytes, new $T(start, end), depth", Descent.class);
    }

    MethodSpec check() {
        return reading(
                        MethodSpec.methodBuilder("checkInLoop").addModifiers(Modifier.STATIC),
                        CodeBlock.of("INSTANCE.check(bytes, start, end, 0)"),
                        (tag, slots) -> {
                            LayerCode layer = Objects.requireNonNull(recursive.get(tag));
                            CodeBlock.Builder code = CodeBlock.builder();
                            IntStream.range(0, slots.size())
                                    .filter(i -> !layer.isSelf(i))
                                    .forEach(i ->
                                            slots.get(i).check(names.parts()).ifPresent(code::addStatement));
                            return code.add(visits(layer, slots)).build();
                        })
                .build();
    }

    MethodSpec computing(MethodSpec.Builder method, Result result) {
        CodeBlock whole = CodeBlock.of("descent.give$L($L)", result.suffix(), result.byRecursion());
        return reading(method.returns(result.type()), whole, (tag, slots) -> {
                    LayerCode layer = Objects.requireNonNull(recursive.get(tag));
                    List<String> results = names.locals(layer.variant(), "Result");
                    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("if (descent.isBack())");
                    layer.selfIndexesBackwards()
                            .forEach(i -> code.addStatement(
                                    "$T $L = descent.take$L()", result.type(), results.get(i), result.suffix()));
                    List<CodeBlock> components = Code.each(
                            slots.size(),
                            i -> layer.isSelf(i)
                                    ? CodeBlock.of("$L", results.get(i))
                                    : slots.get(i).load(names.parts()));
                    return code.addStatement(
                                    "descent.give$L($L)",
                                    result.suffix(),
                                    result.fromComponents().apply(tag, components))
                            .nextControlFlow("else")
                            .addStatement("descent.comeBack()")
                            .add(visits(layer, slots))
                            .endControlFlow()
                            .build();
                })
                .addStatement("return descent.take$L()", result.suffix())
                .build();
    }

    private static CodeBlock visits(LayerCode layer, List<Slot> slots) {
        CodeBlock.Builder code = CodeBlock.builder();
        layer.selfIndexesBackwards()
                .forEach(
                        i -> code.addStatement("descent.visit($L)", slots.get(i).range()));
        return code.build();
    }

    private MethodSpec.Builder reading(
            MethodSpec.Builder method, CodeBlock whole, BiFunction<Integer, List<Slot>, CodeBlock> visit) {
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("while (descent.next())")
                .addStatement("long start = descent.start()")
                .addStatement("long end = descent.end()")
                .beginControlFlow("switch (descent.tagUnlessShort(bytes))");
        recursive.forEach((tag, layer) -> {
            code.beginControlFlow("case $L ->", tag);
            code.add(visit.apply(tag, layer.locateAll(code))).endControlFlow();
        });
        code.addStatement("default -> $L", whole).endControlFlow().endControlFlow();
        return method.addParameter(Code.BYTES)
                .addParameter(DESCENT)
                .addParameter(Code.DEPTH)
                .addCode(code.build());
    }

    MethodSpec write() {
        TypeName type = subject.id().type();
        MethodSpec.Builder method = MethodSpec.methodBuilder("writeInLoop")
                .addModifiers(Modifier.STATIC)
                .addAnnotation(Code.suppress(
                        recursive.size() > 1 ? List.of("IfChainToSwitch", "NullAway") : List.of("NullAway")))
                .addParameter(Code.OUT)
                .addParameter(DeepWrite.class, "descent")
                .addParameter(Code.DEPTH)
                .beginControlFlow("try")
                .beginControlFlow("while (descent.next())");
        boolean isFirst = true;
        for (Map.Entry<Integer, LayerCode> each : recursive.entrySet()) {
            CodeBlock test = CodeBlock.of(
                    "descent.value() instanceof $T found",
                    each.getValue().variant().javaType());
            if (isFirst) {
                method.beginControlFlow("if ($L)", test);
            } else {
                method.nextControlFlow("else if ($L)", test);
            }
            isFirst = false;
            method.addStatement("$T.writeStage(out, found, descent, depth)", names.caseClass(each.getKey()));
        }
        return method.nextControlFlow("else")
                .addStatement("INSTANCE.write(out, ($T) descent.value(), depth)", type)
                .endControlFlow()
                .endControlFlow()
                .nextControlFlow("catch ($T fault)", WriteFault.class)
                .addStatement("throw descent.locate(fault)")
                .endControlFlow()
                .build();
    }
}
