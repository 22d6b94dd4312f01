package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.serialised.Codec;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Parts;
import dev.serialised.processor.model.Reference;
import dev.serialised.processor.model.TypeId;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The names in one type's generated code, kept clear of each other and of the user's. */
final class Names {
    private static final List<String> POINTER_MEMBERS =
            List.of("view", "deserialise", "validate", "byteSize", "toBytes", "serialisedForm");

    /** Variables of generated code, and packages that a variable would obscure. */
    private static final List<String> LOCALS = List.of(
            "bytes",
            "at",
            "sizes",
            "outerSizes",
            "start",
            "end",
            "depth",
            "descent",
            "out",
            "fold",
            "slot",
            "component",
            "fault",
            "java",
            "dev");

    private final Declaration declaration;
    private final List<String> nested = new ArrayList<>();
    private final List<String> cases = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();
    private final Set<String> packageRoots = new HashSet<>();
    private final Set<String> typeNames = new HashSet<>();
    private final String result;
    private final String with;
    private final String sums;
    private final Parts parts;

    Names(Declaration declaration) {
        this.declaration = declaration;
        TypeId id = declaration.id();
        Set<String> unnameable = new HashSet<>();
        id.generatedClasses().forEach(each -> unnameable.add(each.simpleName()));
        declaration.variables().forEach(each -> unnameable.addAll(List.of(each.name(), each.pointerName())));
        Stream.concat(Stream.of(id.type()), declaration.mentionedTypes().flatMap(Names::classesOf))
                .forEach(type -> {
                    note(type);
                    // Nothing can qualify a class of the unnamed package once a nested class hides it.
                    if (type.packageName().isEmpty()) {
                        unnameable.add(type.topLevelClassName().simpleName());
                    }
                });
        declaration.variants().forEach(variant -> note(variant.javaClass()));
        typeNames.addAll(unnameable);
        for (Variant variant : declaration.variants()) {
            nested.add(Identifiers.claim(variant.name(), unnameable));
            String stem = Identifiers.capitalised(Identifiers.lowerCamel(variant.name()));
            cases.add(Identifiers.claim(stem + "Case", typeNames));
            steps.add(Identifiers.claim(stem + "Step", typeNames));
        }
        Set<String> taken = new HashSet<>(typeNames);
        taken.addAll(nested);
        result = Identifiers.claim("R", taken);
        with = Identifiers.claim("With", taken);
        sums = Identifiers.claim("Sums", taken);
        parts = new Parts(
                id.form().nestedClass(Identifiers.claim("Parts", typeNames)),
                declaration.isGeneric(),
                declaration.isCompact(),
                typeNames);
    }

    static Stream<ClassName> classesOf(ValueType type) {
        if (type instanceof Reference reference) {
            return Stream.concat(Stream.of(reference.id().type()), reference.id().generatedClasses().stream());
        }
        return ValueType.erasure(type.javaType()) instanceof ClassName name ? Stream.of(name) : Stream.empty();
    }

    private void note(ClassName type) {
        typeNames.add(type.topLevelClassName().simpleName());
        packageRoots.add(type.packageName().split("\\.", -1)[0]);
    }

    /** A constructor's class inside a generated class; for a record, the generated class itself. */
    ClassName nestedIn(ClassName generated, int tag) {
        return declaration.isSealed() ? generated.nestedClass(nested.get(tag)) : generated;
    }

    ClassName caseClass(int tag) {
        return declaration.id().form().nestedClass(cases.get(tag));
    }

    /** What a pointer's {@code with} methods return. */
    ClassName withClass(int tag) {
        return nestedIn(declaration.id().pointer(), tag).nestedClass(with);
    }

    /** Where a wide pointer keeps the sums of its sizes. */
    ClassName sumsClass(int tag) {
        return nestedIn(declaration.id().pointer(), tag).nestedClass(sums);
    }

    ClassName stepClass(int tag) {
        return declaration.id().form().nestedClass(steps.get(tag));
    }

    /** The constants, methods and classes that the code for components has asked for. */
    Parts parts() {
        return parts;
    }

    /** The type parameter for a fold's result. */
    TypeVariableName result() {
        return TypeVariableName.get(result);
    }

    /** Each component's accessor. Those that can keep their names do. */
    List<String> accessors(Variant variant) {
        Set<String> taken = new HashSet<>(POINTER_MEMBERS);
        variant.members().forEach(member -> taken.add(member.name()));
        return variant.members().stream()
                .map(member -> POINTER_MEMBERS.contains(member.name())
                        ? Identifiers.claim(member.name(), taken)
                        : member.name())
                .toList();
    }

    /** A variable for each component, with a suffix. */
    List<String> locals(Variant variant, String suffix) {
        Set<String> taken = new HashSet<>(LOCALS);
        taken.addAll(packageRoots);
        taken.addAll(typeNames);
        return variant.members().stream()
                .map(member -> Identifiers.claim(Identifiers.lowerCamel(member.name()) + suffix, taken))
                .toList();
    }

    /** The parameters of a pointer, view or editor: each of the user's, then what it reads as. */
    List<TypeVariableName> pairedVariables() {
        List<TypeVariableName> paired = new ArrayList<>();
        for (int i = 0; i < declaration.variables().size(); i++) {
            TypeVariableName own = declaration.boundedVariables().get(i);
            // What may be null may read as null.
            TypeName[] bounds = own.bounds().stream()
                    .filter(TypeName::isAnnotated)
                    .limit(1)
                    .map(bound -> ClassName.OBJECT.annotated(bound.annotations()))
                    .toArray(TypeName[]::new);
            paired.add(own);
            paired.add(TypeVariableName.get(declaration.variables().get(i).pointerName(), bounds));
        }
        return paired;
    }

    /** A generated class, applied to the {@link #pairedVariables()}. */
    TypeName paired(ClassName generated) {
        return declaration.self().withPairs(generated);
    }

    /** The codec that a caller passes for each type parameter. */
    List<ParameterSpec> codecParameters() {
        return declaration.variables().stream()
                .map(each -> ParameterSpec.builder(
                                ValueType.parameterised(Codec.class, each.javaType(), each.readType()),
                                "codecOf" + each.name())
                        .build())
                .toList();
    }

    /** The form of each type parameter. */
    List<ParameterSpec> formParameters() {
        return declaration.variables().stream()
                .map(each ->
                        ParameterSpec.builder(each.formType(), each.formName()).build())
                .toList();
    }

    /** The type's own form, where the {@link #codecParameters()} are in scope. */
    CodeBlock ownForm() {
        if (!declaration.isGeneric()) {
            return CodeBlock.of("$T.INSTANCE", declaration.id().form());
        }
        String codecs = codecParameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
        return CodeBlock.of("$T.instance($L)", declaration.id().form(), codecs);
    }

    /** An {@link #entryPoint} that calls the codec's method of the same name. */
    MethodSpec.Builder delegate(String name, TypeName returns, String javadoc, ParameterSpec... parameters) {
        String arguments = Arrays.stream(parameters).map(ParameterSpec::name).collect(Collectors.joining(", "));
        return entryPoint(name, returns, parameters)
                .addJavadoc("$L\n", javadoc)
                .addStatement(
                        "$L$L.$L($L)", returns.equals(TypeName.VOID) ? "" : "return ", ownForm(), name, arguments);
    }

    /** A public static method that takes a codec for each type parameter, after the given parameters. */
    MethodSpec.Builder entryPoint(String name, TypeName returns, ParameterSpec... parameters) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariables(pairedVariables())
                .returns(returns)
                .addParameters(List.of(parameters))
                .addParameters(codecParameters());
    }
}
