package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.serialised.buffer.Optionals;
import dev.serialised.buffer.Output;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import java.util.function.Function;

/** What an {@code Optional} and a nullable type share: their bytes, and the code for them. */
interface MaybeType extends Wrapper {
    /** An expression for a value that is {@code content} if the test holds, and else absent. */
    CodeBlock either(CodeBlock test, CodeBlock content, boolean contentMayBeNull);

    /** What the methods that write it take. */
    ParameterSpec parameter();

    /** The statements that leave the content, or null, in {@code value}. */
    CodeBlock unwrap();

    @Override
    default Desc describe(Function<Reference, Desc> references) {
        return new Desc.OptionalOf(element().describe(references));
    }

    private static CodeBlock isPresent(Slot slot) {
        return slot.layout().isFixed()
                ? CodeBlock.of(
                        "$T.isFilled(bytes, $L, $L)",
                        Optionals.class,
                        slot.from(),
                        slot.layout().width())
                : CodeBlock.of("$T.isPresent(bytes, $L)", Optionals.class, slot.range());
    }

    private Slot content(Slot slot) {
        return Slot.alone(element(), slot.layout().element(), Position.START.plus(1), Position.END);
    }

    private CodeBlock returning(Slot slot, CodeBlock content, boolean contentMayBeNull) {
        return CodeBlock.builder()
                .addStatement("return $L", either(isPresent(slot.asParameters()), content, contentMayBeNull))
                .build();
    }

    @Override
    default CodeBlock read(Slot slot, Parts parts) {
        return parts.read(
                slot,
                () -> element() instanceof ScalarType number && number.isIntegerOfSeveralBytes()
                        ? returningNumber(slot, number)
                        : returning(slot, content(slot).read(parts), false));
    }

    /** One read serves as the content and as the padding, which spares much of the JIT's budget for inlining. */
    private CodeBlock returningNumber(Slot slot, ScalarType boxed) {
        ScalarType primitive = new ScalarType(boxed.scalar(), true);
        CodeBlock test = CodeBlock.of(
                "$T.isFilled(bytes, flag, $L, value)",
                Optionals.class,
                slot.layout().width());
        return CodeBlock.builder()
                .addStatement("long flag = bytes.narrow(start)")
                .addStatement("$T value = bytes.get$L(flag + 1)", primitive.javaType(), primitive.methodSuffix())
                .addStatement("return $L", either(test, CodeBlock.of("$T.valueOf(value)", boxed.javaType()), false))
                .build();
    }

    @Override
    default CodeBlock load(Slot slot, Parts parts) {
        return element().isLeaf() ? read(slot, parts) : gather(slot, parts);
    }

    @Override
    default CodeBlock gather(Slot slot, Gathering gathering) {
        return gathering.call(slot, () -> returning(slot, gathering.of(content(slot)), gathering.mayGiveNull()));
    }

    @Override
    default CodeBlock check(Slot slot, Parts parts) {
        if (!content(slot).needsCheck()) {
            return isPresent(slot);
        }
        return parts.check(
                slot,
                () -> CodeBlock.builder()
                        .beginControlFlow("if ($L)", isPresent(slot.asParameters()))
                        .addStatement(content(slot).check(parts).orElseThrow())
                        .endControlFlow()
                        .build());
    }

    @Override
    default CodeBlock write(Layout layout, Operand value, Parts parts) {
        if (isCell()) {
            return Wrapper.super.write(layout, value, parts);
        }
        return parts.write(this, parameter(), value, () -> {
            CodeBlock.Builder code = unwrap().toBuilder()
                    .beginControlFlow("if (value != null)")
                    .addStatement("out.putBoolean(true)")
                    .addStatement(
                            element().write(layout.element(), Operand.ofElement("value", element(), true), parts));
            if (layout.isFixed()) {
                code.nextControlFlow("else").addStatement("out.putZeros($L)", layout.width());
            }
            return code.endControlFlow().build();
        });
    }

    @Override
    default boolean isCell() {
        return element().isCell();
    }

    @Override
    default CodeBlock put(Layout layout, Position at, Operand value, Parts parts) {
        CodeBlock name = parts.method(
                "put",
                this,
                method -> method.addParameter(Output.class, "out")
                        .addParameter(int.class, "at")
                        .addParameter(parameter())
                        .addCode(unwrap())
                        .beginControlFlow("if (value != null)")
                        .addStatement("out.putBoolean(at, true)")
                        .addStatement(element()
                                .put(
                                        layout.element(),
                                        new Position("at", 1),
                                        Operand.ofElement("value", element(), true),
                                        parts))
                        .nextControlFlow("else")
                        .addStatement("out.putZeros(at, $L)", layout.width())
                        .endControlFlow());
        return CodeBlock.of("$L(out, $L, $L)", name, at, value.code());
    }
}
