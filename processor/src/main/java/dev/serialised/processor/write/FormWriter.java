package dev.serialised.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Parts;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.schema.Definition;
import dev.serialised.spi.Case;
import dev.serialised.spi.DefinedForm;
import dev.serialised.spi.FlatForm;
import dev.serialised.spi.Form;
import dev.serialised.spi.GenericForm;
import dev.serialised.spi.Instances;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code T_Form}: the type's description, and the code that deserialises, validates and serialises it. It comes
 * last, since it also holds the {@link Parts} that the other classes have asked for.
 */
record FormWriter(Subject subject, Names names) {
    private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");

    TypeSpec.Builder type() {
        Declaration declaration = subject.declaration();
        Class<?> base = declaration.isGeneric()
                ? GenericForm.class
                : declaration.isSealed() ? DefinedForm.class : FlatForm.class;
        TypeSpec.Builder type = TypeSpec.classBuilder(subject.id().form())
                .addJavadoc("How {@link $T} meets its bytes.\n", subject.id().type())
                .addModifiers(Modifier.FINAL)
                .addTypeVariables(names.pairedVariables())
                .superclass(ValueType.parameterised(base, valueType(), pointerType()));
        if (declaration.isGeneric()) {
            addGeneric(type);
        } else {
            addSpecialised(type);
        }
        if (declaration.isCompact()) {
            type.addMethod(Code.override("isCompact", Modifier.PUBLIC, TypeName.BOOLEAN)
                    .addStatement("return true")
                    .build());
        }
        if (subject.id().editable()) {
            type.addMethod(edit());
        }
        addDescription(type);
        type.addMethods(new ConversionsWriter(declaration, names).methods());
        DeepLoops loops = new DeepLoops(subject, names);
        boolean hasLoops = loops.apply();
        List<CaseWriter> cases = IntStream.range(0, declaration.variants().size())
                .mapToObj(tag -> new CaseWriter(subject, names, tag, hasLoops))
                .toList();
        if (hasLoops) {
            DeepLoops.Result loaded = new DeepLoops.Result(
                    valueType(),
                    CodeBlock.of("INSTANCE.load(bytes, start, end, 0)"),
                    (tag, components) -> cases.get(tag).construct(Code.arguments(components)));
            type.addMethod(loops.computing(
                            MethodSpec.methodBuilder("loadInLoop").addModifiers(Modifier.STATIC), loaded))
                    .addMethod(loops.check())
                    .addMethod(loops.write());
        }
        for (CaseWriter writer : cases) {
            type.addType(writer.caseType());
            if (!declaration.isGeneric()) {
                type.addType(writer.stepType());
            }
        }
        names.parts().build().ifPresent(type::addType);
        return type;
    }

    private TypeName valueType() {
        return subject.declaration().self().javaType();
    }

    private TypeName pointerType() {
        return subject.declaration().self().readType();
    }

    private MethodSpec.Builder constructor() {
        String forms = subject.declaration().variables().stream()
                .map(each -> ", " + each.formName())
                .collect(Collectors.joining());
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addStatement(
                        "super($T.$L, $S$L)",
                        Definition.Kind.class,
                        subject.declaration().isSealed() ? "SEALED" : "RECORD",
                        subject.id().type().simpleName(),
                        forms);
    }

    private void addGeneric(TypeSpec.Builder type) {
        type.addField(FieldSpec.builder(Instances.class, "INSTANCES", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T()", Instances.class)
                .build());
        MethodSpec.Builder constructor = constructor();
        for (ParameterSpec form : names.formParameters()) {
            type.addField(form.type(), form.name(), Modifier.FINAL);
            constructor.addParameter(form).addStatement("this.$1N = $1N", form);
        }
        CodeBlock forms = Code.arguments(names.codecParameters().stream()
                .map(each -> CodeBlock.of("$T.of($N)", Form.class, each))
                .toList());
        TypeName self = names.paired(subject.id().form());
        type.addMethod(constructor.build())
                .addMethod(MethodSpec.methodBuilder("instance")
                        .addModifiers(Modifier.STATIC)
                        .addTypeVariables(names.pairedVariables())
                        .returns(self)
                        .addParameters(names.codecParameters())
                        .addStatement("return INSTANCES.get(() -> new $T($L),$W$L)", self, forms, forms)
                        .build())
                .addMethod(Code.override("pointer", Modifier.PROTECTED, pointerType())
                        .addParameter(int.class, "tag")
                        .addParameter(Code.BYTES)
                        .addParameters(Code.range(true))
                        .addStatement(
                                "return $T.at(this, tag, bytes, sizes, start, end)",
                                subject.id().pointer())
                        .build());
    }

    private void addSpecialised(TypeSpec.Builder type) {
        boolean flat = !subject.declaration().isSealed();
        String suffix = flat ? "Flat" : "";
        type.addField(FieldSpec.builder(subject.id().form(), "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T()", subject.id().form())
                        .build())
                .addMethod(constructor().build())
                .addMethod(reader("read" + suffix, pointerType(), flat)
                        .addStatement("return $T.at(bytes, $L)", subject.id().pointer(), Code.rangeArguments(flat))
                        .build());
        MethodSpec.Builder load = reader("load" + suffix, valueType(), flat).addParameter(Code.DEPTH);
        MethodSpec.Builder check = reader("check" + suffix, TypeName.VOID, flat).addParameter(Code.DEPTH);
        if (flat) {
            type.addMethod(load.addStatement("return $L", toCases("load").get(0))
                            .build())
                    .addMethod(check.addStatement("$L", toCases("check").get(0)).build())
                    .addMethods(subject.fillsClaimedRoom() ? writeCells() : List.of(writeRecord()))
                    .addMethod(Code.override("sizeCount", Modifier.PROTECTED, TypeName.INT)
                            .addStatement("return $L", subject.layout().sizeCount())
                            .build());
        } else {
            CodeBlock badTag = CodeBlock.of(
                    "throw bytes.badTag(start, $L)", subject.layout().layerCount());
            type.addMethod(load.addCode(Code.switchOnStoredTag(toCases("load"))).build())
                    .addMethod(check.addCode(Code.switchOn("bytes.tag(start, end)", toCases("check"), false, badTag))
                            .build())
                    .addMethod(writeSealed());
        }
    }

    private static MethodSpec.Builder reader(String name, TypeName returns, boolean flat) {
        return Code.override(name, Modifier.PUBLIC, returns)
                .addParameter(Code.BYTES)
                .addParameters(Code.range(flat));
    }

    private List<CodeBlock> toCases(String method) {
        String range = Code.rangeArguments(!subject.declaration().isSealed());
        return Code.each(
                subject.layout().layerCount(),
                tag -> CodeBlock.of("$T.$L(bytes, $L, depth)", names.caseClass(tag), method, range));
    }

    /** The value may be null, which is reported with its path. Only JSpecify's users can compile a note of that. */
    private MethodSpec.Builder writer(String name, TypeName returns, List<ParameterSpec> destination) {
        MethodSpec.Builder writer =
                Code.override(name, Modifier.PUBLIC, returns).addParameters(destination);
        List<String> warnings = new ArrayList<>();
        if (subject.declaration().variants().size() > 2) {
            // Generated code is Java 17, which has no switch on types.
            warnings.add("IfChainToSwitch");
        }
        if (subject.declaration().isNullMarked()) {
            writer.addParameter(
                    valueType().annotated(AnnotationSpec.builder(NULLABLE).build()), "value");
        } else {
            writer.addParameter(valueType(), "value");
            warnings.add("NullAway");
        }
        if (!warnings.isEmpty()) {
            writer.addAnnotation(Code.suppress(warnings));
        }
        return writer.addParameter(Code.DEPTH);
    }

    private MethodSpec writeRecord() {
        return writer("writeFlat", TypeName.LONG, List.of(Code.OUT, Code.SIZES))
                .addStatement(
                        "return $T.write(out, sizes, $T.present(value), depth)", names.caseClass(0), Require.class)
                .build();
    }

    private List<MethodSpec> writeCells() {
        return List.of(
                writer("writeFlat", TypeName.LONG, List.of(Code.OUT, Code.SIZES))
                        .addStatement(
                                "writeAt(out, out.claim($L), value, depth)",
                                subject.layout().width())
                        .addStatement("return out.position()")
                        .build(),
                writer("writeAt", TypeName.VOID, List.of(Code.OUT, Code.AT))
                        .addStatement("$T.put(out, at, $T.present(value))", names.caseClass(0), Require.class)
                        .build());
    }

    private MethodSpec writeSealed() {
        MethodSpec.Builder write = writer("write", TypeName.VOID, List.of(Code.OUT));
        List<Variant> variants = subject.declaration().variants();
        for (int tag = 0; tag < variants.size(); tag++) {
            boolean empty = variants.get(tag).members().isEmpty();
            CodeBlock test = CodeBlock.of("$L$L", isVariant(variants.get(tag)), empty ? "" : " found");
            if (tag == 0) {
                write.beginControlFlow("if ($L)", test);
            } else {
                write.nextControlFlow("else if ($L)", test);
            }
            write.addStatement(
                    empty
                            ? CodeBlock.of("out.putTag($L)", tag)
                            : CodeBlock.of("$T.write(out, found, depth)", names.caseClass(tag)));
        }
        return write.nextControlFlow("else")
                .addStatement("throw $T.ofNull()", WriteFault.class)
                .endControlFlow()
                .build();
    }

    private static CodeBlock isVariant(Variant variant) {
        return variant.constant()
                .map(constant -> CodeBlock.of("value == $T.$L", variant.javaClass(), constant))
                .orElseGet(() -> CodeBlock.of("value instanceof $T", variant.javaType()));
    }

    private MethodSpec edit() {
        Declaration declaration = subject.declaration();
        return Code.override("edit", Modifier.PUBLIC, names.paired(subject.id().editor()))
                .addParameter(Code.SCOPE)
                .addParameters(Code.range(true))
                .addStatement(
                        "return $T.at($Lscope, $L)",
                        subject.id().editor(),
                        declaration.isGeneric() ? "this, " : "",
                        Code.rangeArguments(declaration.isGeneric() || !declaration.isSealed()))
                .build();
    }

    private void addDescription(TypeSpec.Builder type) {
        List<Variant> variants = subject.declaration().variants();
        TypeName anyCase = ValueType.parameterised(Case.class, WildcardTypeName.subtypeOf(Object.class));
        List<CodeBlock> cases = Code.each(
                variants.size(),
                tag -> CodeBlock.of("new $L()", names.caseClass(tag).simpleName()));
        type.addMethod(Code.override("cases", Modifier.PROTECTED, ValueType.parameterised(List.class, anyCase))
                .addStatement("return $T.<$T>of($L)", List.class, anyCase, Code.arguments(cases))
                .build());
        if (variants.size() > 1) {
            MethodSpec.Builder tagOf =
                    Code.override("tagOf", Modifier.PROTECTED, TypeName.INT).addParameter(valueType(), "value");
            for (int tag = 0; tag < variants.size() - 1; tag++) {
                tagOf.beginControlFlow("if ($L)", isVariant(variants.get(tag)))
                        .addStatement("return $L", tag)
                        .endControlFlow();
            }
            type.addMethod(tagOf.addStatement("return $L", variants.size() - 1).build());
        }
    }
}
