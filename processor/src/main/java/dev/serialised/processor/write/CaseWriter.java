package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.Serialising;
import dev.serialised.engine.Signature;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.Slot;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variable;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.Case;
import dev.serialised.spi.Construction;
import dev.serialised.spi.DeepWrite;
import dev.serialised.spi.Field;
import dev.serialised.spi.Values;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the classes inside {@code T_Form} for one constructor. Each has its own, so that no method grows too long. */
final class CaseWriter {
    private final Subject subject;
    private final Names names;
    private final int tag;
    private final Variant variant;
    private final LayerCode layer;
    private final boolean flat;
    private final boolean generic;
    private final boolean hasLoops;

    CaseWriter(Subject subject, Names names, int tag, boolean hasLoops) {
        this.hasLoops = hasLoops;
        this.subject = subject;
        this.names = names;
        this.tag = tag;
        this.variant = subject.declaration().variants().get(tag);
        this.layer = new LayerCode(subject.declaration(), names, subject.layout(), tag);
        this.flat = !subject.declaration().isSealed();
        this.generic = subject.declaration().isGeneric();
    }

    TypeSpec caseType() {
        TypeSpec.Builder type = TypeSpec.classBuilder(names.caseClass(tag))
                .addModifiers(Modifier.FINAL)
                .superclass(ValueType.parameterised(Case.class, signatureType()))
                .addMethod(description());
        if (!generic) {
            type.addModifiers(Modifier.STATIC).addJavadoc("Layout: {@code $L}\n", layer.drawing());

            type.addMethod(load()).addMethod(check());
            if (subject.fillsClaimedRoom()) {
                type.addMethod(put());
            } else if (flat || !variant.members().isEmpty()) {
                type.addMethod(write());
            }
            if (hasLoops && layer.canBeDeep()) {
                type.addMethod(writeStage());
            }
        }
        List<CodeBlock> values = Code.each(
                variant.members().size(),
                i -> Code.valueAt(i, variant.members().get(i).type().javaType()));
        type.addMethod(Code.override("construct", Modifier.PROTECTED, signatureType())
                .addParameter(Values.class, "values")
                .addStatement("return $L", construct(Code.arguments(values)))
                .build());
        if (!variant.members().isEmpty()) {
            type.addMethod(allowingNull(Code.override("component", Modifier.PROTECTED, ClassName.OBJECT), true)
                    .addParameter(valueParameter())
                    .addParameter(int.class, "index")
                    .addCode(narrowValue())
                    .addCode(Code.switchOnIndex("index", accessorCalls()))
                    .build());
        }
        return type.build();
    }

    /** Not every {@code Nullable} can stand on a type, so some methods take or return null without saying so. */
    private MethodSpec.Builder allowingNull(MethodSpec.Builder method, boolean always) {
        boolean unsaid = variant.members().stream()
                .map(Member::type)
                .anyMatch(type -> type instanceof NullableType nullable
                        ? always || nullable.annotation().isEmpty()
                        : always && type instanceof Variable);
        return unsaid ? method.addAnnotation(Code.suppress(List.of("NullAway"))) : method;
    }

    /** In a signature, javac's warning about a class that shares its file cannot be suppressed. */
    private boolean mayShareFile() {
        return !flat
                && variant.javaClass().enclosingClassName() == null
                && subject.warnings().contains("auxiliaryclass");
    }

    private TypeName signatureType() {
        return mayShareFile() ? subject.declaration().self().javaType() : variant.javaType();
    }

    private ParameterSpec valueParameter() {
        return ParameterSpec.builder(signatureType(), mayShareFile() ? "any" : "value")
                .build();
    }

    private CodeBlock narrowValue() {
        return mayShareFile() && !variant.members().isEmpty()
                ? CodeBlock.of("$1T value = ($1T) any;\n", variant.javaType())
                : CodeBlock.of("");
    }

    private MethodSpec description() {
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$S", variant.name())));
        for (int i = 0; i < variant.members().size(); i++) {
            Member member = variant.members().get(i);
            CodeBlock.Builder field = CodeBlock.builder()
                    .add(
                            "$T.of($S, $L)",
                            Field.class,
                            member.name(),
                            names.parts().formOf(member.type()));
            if (!member.formerly().isEmpty()) {
                field.add(".formerly($L)", Code.strings(member.formerly()));
            }
            member.defaultLiteral().ifPresent(literal -> field.add(".byDefault($S)", literal));
            arguments.add(field.build());
        }
        MethodSpec.Builder constructor =
                MethodSpec.constructorBuilder().addStatement("super($L)", Code.stacked(arguments));
        if (!variant.formerly().isEmpty()) {
            constructor.addStatement("formerly($L)", Code.strings(variant.formerly()));
        }
        if (!variant.dropped().isEmpty()) {
            constructor.addStatement("dropped($L)", Code.strings(variant.dropped()));
        }
        variant.constant().ifPresent(unused -> constructor.addStatement("enumConstant()"));
        if (!generic && !variant.members().isEmpty()) {
            constructor.addStatement(
                    "compiledFor($L, $L)", layer.layer().signature(), Signature.ofParts(layer.layer()));
        }
        return constructor.build();
    }

    CodeBlock construct(CodeBlock arguments) {
        return variant.constant()
                .map(constant -> CodeBlock.of("$T.$L", variant.javaClass(), constant))
                .orElseGet(() -> CodeBlock.of("new $T($L)", variant.javaType(), arguments));
    }

    private List<CodeBlock> accessorCalls() {
        return variant.members().stream()
                .map(member -> CodeBlock.of("value.$L()", member.name()))
                .toList();
    }

    private MethodSpec load() {
        CodeBlock.Builder code = CodeBlock.builder();
        ifTooDeep(code, "tooDeep(depth)", true, readDeep("load"));
        List<Slot> slots = layer.locateAll(code);
        List<CodeBlock> components = Code.each(
                slots.size(),
                i -> layer.recursion(
                        i,
                        slots.get(i),
                        direct("load", slots.get(i)),
                        slots.get(i).load(names.parts())));
        return reader("load", flat ? variant.javaType() : subject.id().type())
                .addCode(code.addStatement("return $L", construct(Code.stacked(components)))
                        .build())
                .build();
    }

    private MethodSpec check() {
        CodeBlock.Builder code = CodeBlock.builder();
        ifTooDeep(code, "tooDeep(depth)", false, readDeep("check"));
        List<Slot> slots = layer.locateAll(code);
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (layer.testsForItself(i)) {
                code.add(Code.ifElse(
                        layer.hasOwnTag(slot),
                        direct("check", slot),
                        slot.check(names.parts()).orElseThrow()));
            } else {
                slot.check(names.parts()).ifPresent(code::addStatement);
            }
        }
        return reader("check", TypeName.VOID).addCode(code.build()).build();
    }

    private CodeBlock readDeep(String verb) {
        return hasLoops
                ? CodeBlock.of("$LInLoop($L)", verb, DeepLoops.arguments())
                : CodeBlock.of("INSTANCE.$LDeep(bytes, $L)", verb, Code.flatArguments(flat));
    }

    private static CodeBlock direct(String method, Slot slot) {
        return CodeBlock.of("$L(bytes, $L, depth + 1)", method, slot.range());
    }

    private MethodSpec.Builder reader(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .returns(returns)
                .addParameter(Code.BYTES)
                .addParameters(Code.range(flat))
                .addParameter(Code.DEPTH);
    }

    private MethodSpec write() {
        CodeBlock.Builder code = CodeBlock.builder();
        ifTooDeep(
                code,
                "out.tooDeep(value, depth)",
                flat,
                hasLoops
                        ? CodeBlock.of("writeInLoop(out, new $T(INSTANCE, out, value), depth)", DeepWrite.class)
                        : CodeBlock.of("INSTANCE.writeDeep(out, $L, value)", flat ? "sizes" : 0));
        return allowingNull(MethodSpec.methodBuilder("write"), false)
                .addModifiers(Modifier.STATIC)
                .returns(flat ? TypeName.LONG : TypeName.VOID)
                .addParameters(flat ? List.of(Code.OUT, Code.SIZES) : List.of(Code.OUT))
                .addParameter(valueParameter())
                .addParameter(Code.DEPTH)
                .addCode(narrowValue())
                .addCode(code.add(layer.write(accessorCalls(), false)).build())
                .build();
    }

    private MethodSpec put() {
        return MethodSpec.methodBuilder("put")
                .addModifiers(Modifier.STATIC)
                .addParameter(Code.OUT)
                .addParameter(Code.AT)
                .addParameter(valueParameter())
                .addCode(layer.put(accessorCalls()))
                .build();
    }

    private MethodSpec writeStage() {
        return allowingNull(MethodSpec.methodBuilder("writeStage"), false)
                .addModifiers(Modifier.STATIC)
                .addParameter(Code.OUT)
                .addParameter(valueParameter())
                .addParameter(DeepWrite.class, "descent")
                .addParameter(Code.DEPTH)
                .addCode(narrowValue())
                .addCode(layer.writeStage(accessorCalls()))
                .build();
    }

    private void ifTooDeep(CodeBlock.Builder code, String test, boolean returnsResult, CodeBlock call) {
        if (layer.canBeDeep()) {
            code.beginControlFlow("if ($L)", test).addStatement("$L$L", returnsResult ? "return " : "", call);
            if (!returnsResult) {
                code.addStatement("return");
            }
            code.endControlFlow();
        }
    }

    /** The process that the constructor's factory returns. */
    TypeSpec stepType() {
        TypeName valueType = subject.declaration().self().javaType();
        List<ParameterSpec> parameters = Factories.parameters(variant, names);
        TypeSpec.Builder type = TypeSpec.classBuilder(names.stepClass(tag))
                .addJavadoc("The process that writes {@code $L} from its components.\n", variant.name())
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(ValueType.parameterised(Construction.class, valueType));
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addStatement("super(INSTANCE)");
        Code.addFields(type, constructor, parameters);
        if (parameters.isEmpty()) {
            type.addField(FieldSpec.builder(names.stepClass(tag), "ONLY", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", names.stepClass(tag))
                    .build());
        }
        CodeBlock body = layer.write(
                parameters.stream().map(each -> CodeBlock.of("$N", each)).toList(), true);
        MethodSpec.Builder write = allowingNull(Code.override("write", Modifier.PROTECTED, TypeName.LONG), false)
                .addParameter(Code.OUT)
                .addParameter(long.class, flat ? "sizes" : "outerSizes")
                .addParameter(Code.DEPTH)
                .addCode(body);
        return type.addMethod(constructor.build())
                .addMethod(write.build())
                .addMethod(Code.override(
                                "unfolded", Modifier.PROTECTED, ValueType.parameterised(Serialising.class, valueType))
                        .addStatement("return $L", Factories.built(variant, parameters))
                        .build())
                .build();
    }
}
