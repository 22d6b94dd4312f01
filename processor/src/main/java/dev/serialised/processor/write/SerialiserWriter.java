package dev.serialised.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Serialising;
import dev.serialised.processor.model.AdaptedType;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Derived;
import dev.serialised.spi.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code TSerialiser}. */
record SerialiserWriter(Subject subject, Names names, FoldGroup group) {
    private static final ParameterSpec FILE =
            ParameterSpec.builder(Path.class, "file").build();

    TypeSpec.Builder type() {
        TypeSpec.Builder type = TypeSpec.classBuilder(subject.id().serialiser())
                .addJavadoc(
                        "Writes {@link $T} values, from the heap or from a process that builds no records.\n",
                        subject.id().type())
                .addAnnotation(derived())
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        TypeName codec = ValueType.parameterised(Codec.class, valueType(), pointerType());
        List<MethodSpec> methods = new ArrayList<>();
        if (subject.declaration().isGeneric()) {
            methods.add(names.entryPoint("codec", codec)
                    .addJavadoc("Every way to read and write this type with these arguments.\n")
                    .addStatement("return $L", names.ownForm())
                    .build());
        } else {
            type.addField(FieldSpec.builder(codec, "CODEC", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("Every way to read and write this type, for generic code.\n")
                    .initializer(names.ownForm())
                    .build());
        }
        methods.addAll(writers());
        Arrays.stream(FoldResult.values()).map(this::fold).forEach(methods::add);
        methods.addAll(migrations());
        Signatures signatures = new Signatures();
        methods.forEach(signatures::add);
        for (int tag = 0; tag < subject.declaration().variants().size(); tag++) {
            type.addMethod(factory(tag, signatures));
        }
        return type.addMethods(methods);
    }

    private TypeName valueType() {
        return subject.declaration().self().javaType();
    }

    private TypeName pointerType() {
        return subject.declaration().self().readType();
    }

    private AnnotationSpec derived() {
        AnnotationSpec.Builder derived = AnnotationSpec.builder(Derived.class);
        List<Variant> variants = subject.declaration().variants();
        for (int tag = 0; tag < variants.size(); tag++) {
            if (subject.declaration().isSealed()) {
                derived.addMember("constructors", "$S", variants.get(tag).canonicalName());
            }
            for (Member member : variants.get(tag).members()) {
                for (String place : member.nullablePlaces()) {
                    derived.addMember("nullable", "$S", tag + "." + member.name() + place);
                }
            }
        }
        if (subject.declaration().isCompact()) {
            derived.addMember("compact", "true");
        }
        subject.declaration()
                .mentionedTypes()
                .flatMap(type -> type instanceof AdaptedType adapted && adapted.isDefault()
                        ? Stream.of(adapted.adapter().canonicalName())
                        : Stream.empty())
                .distinct()
                .forEach(name -> derived.addMember("adapters", "$S", name));
        return derived.build();
    }

    private MethodSpec factory(int tag, Signatures signatures) {
        Variant variant = subject.declaration().variants().get(tag);
        List<ParameterSpec> parameters = Factories.parameters(variant, names);
        String name = signatures.claim(
                Identifiers.lowerCamel(variant.name()),
                parameters.stream().map(ParameterSpec::type).toList());
        CodeBlock process;
        if (subject.declaration().isGeneric()) {
            process = Factories.built(variant, parameters);
        } else if (parameters.isEmpty()) {
            process = CodeBlock.of("$T.ONLY", names.stepClass(tag));
        } else {
            process = CodeBlock.of(
                    "new $T($L)",
                    names.stepClass(tag),
                    Code.arguments(parameters.stream()
                            .map(each -> CodeBlock.of("$N", each))
                            .toList()));
        }
        return MethodSpec.methodBuilder(name)
                .addJavadoc("A process that writes {@code $L}.\n", variant.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariables(subject.declaration().boundedVariables())
                .returns(ValueType.parameterised(Serialising.class, valueType()))
                .addParameters(parameters)
                .addStatement("return $L", process)
                .build();
    }

    private List<MethodSpec> writers() {
        ParameterSpec value = ParameterSpec.builder(valueType(), "value").build();
        ParameterSpec process = ParameterSpec.builder(
                        ValueType.parameterised(Serialising.class, valueType()), "process")
                .build();
        ParameterSpec header = ParameterSpec.builder(Header.class, "header").build();
        TypeName bytes = ArrayTypeName.of(TypeName.BYTE);
        return List.of(
                names.delegate("serialise", pointerType(), "Writes a value into memory.", value)
                        .build(),
                names.delegate("run", pointerType(), "Runs a process into memory.", process)
                        .build(),
                names.delegate(
                                "run",
                                TypeName.VOID,
                                "Streams a process into a file, which is replaced atomically.",
                                process,
                                FILE)
                        .addException(IOException.class)
                        .build(),
                names.delegate("toBytes", bytes, "A value's bytes, under a {@code NAMED} header.", value)
                        .build(),
                names.delegate("toBytes", bytes, "A value's bytes, under this kind of header.", value, header)
                        .build());
    }

    private MethodSpec fold(FoldResult result) {
        ParameterSpec value = ParameterSpec.builder(valueType(), "value").build();
        ParameterSpec fold =
                ParameterSpec.builder(result.foldType(subject, names), "fold").build();
        List<CodeBlock> forms = names.codecParameters().stream()
                .map(codec -> CodeBlock.of("$T.of($N)", Form.class, codec))
                .toList();
        return names.entryPoint(result.methodName(), result.type(names), value, fold)
                .addTypeVariables(result.ownVariables(names))
                .addJavadoc("Folds a value on the heap. The result is that of the same fold on its pointer.\n")
                .addStatement("return $L.onHeap(value)", group.newFolding(result, names, forms))
                .build();
    }

    private List<MethodSpec> migrations() {
        ParameterSpec from = ParameterSpec.builder(Path.class, "from").build();
        ParameterSpec to = ParameterSpec.builder(Path.class, "to").build();
        return Stream.of(
                        names.entryPoint(
                                        "migrate",
                                        pointerType(),
                                        ParameterSpec.builder(byte[].class, "bytes")
                                                .build())
                                .addJavadoc(
                                        "Opens a value that another version of the type wrote, converting it if need be.\n")
                                .addStatement("return $L.migrate(bytes, earlier)", names.ownForm()),
                        names.entryPoint("migrate", TypeName.VOID, from, to)
                                .addJavadoc(
                                        "Streams a file into today's type, atomically. The paths may be the same.\n")
                                .addException(IOException.class)
                                .addStatement("$L.migrate(from, to, earlier)", names.ownForm()))
                .map(method -> method.addJavadoc(
                                "A {@code FINGERPRINT} header needs its schema among the {@code earlier} ones.\n")
                        .addParameter(Schema[].class, "earlier")
                        .varargs()
                        .build())
                .toList();
    }
}
