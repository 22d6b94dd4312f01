package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.serialised.Mapped;
import dev.serialised.buffer.Bytes;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.BasePointer;
import dev.serialised.spi.FlatPointer;
import dev.serialised.spi.Form;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code TPointer}: a final class for a record, or a sealed class with one inside for each constructor. */
record PointerWriter(Subject subject, Names names, FoldGroup group) {
    TypeSpec.Builder type() {
        Declaration declaration = subject.declaration();
        TypeSpec.Builder type = TypeSpec.classBuilder(subject.id().pointer())
                .addJavadoc(
                        "A stored {@link $T}, read where it lies. Immutable and thread-safe.\n",
                        subject.id().type())
                .addTypeVariables(names.pairedVariables())
                .superclass(ValueType.parameterised(
                        isFlat() ? FlatPointer.class : BasePointer.class,
                        declaration.self().javaType()));
        MethodSpec.Builder constructor = constructor().addStatement("super(bytes, $L)", Code.rangeArguments(isFlat()));
        if (declaration.isGeneric()) {
            type.addField(formType(), "form", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addStatement("this.form = form");
        }
        if (!declaration.isGeneric() && !declaration.isSealed()) {
            layer(0).offsets().addMembers(type, constructor, names.sumsClass(0));
        }
        type.addMethod(constructor.build()).addMethods(openers());
        SharedAccessors shared = new SharedAccessors(subject, names);
        if (declaration.isSealed()) {
            type.addJavadoc("\n<p>A {@code switch} over the nested classes is exhaustive.\n")
                    .addModifiers(Modifier.ABSTRACT, Modifier.SEALED)
                    .addMethod(view(subject.id().view())
                            .addModifiers(Modifier.ABSTRACT)
                            .build());
            type.addMethods(shared.ofSealedPointer());
            for (int tag = 0; tag < declaration.variants().size(); tag++) {
                type.addType(constructorClass(tag, shared));
            }
        } else {
            addLayout(type.addModifiers(Modifier.FINAL), 0);
            addAccessors(type, 0, shared);
        }
        for (FoldResult result : FoldResult.values()) {
            type.addMethod(fold(result, false)).addMethod(fold(result, true));
        }
        TypeName form = ValueType.parameterised(
                Form.class, declaration.self().javaType(), WildcardTypeName.subtypeOf(Object.class));
        return type.addMethod(Code.override("serialisedForm", Modifier.PROTECTED, form)
                        .addModifiers(declaration.isSealed() ? List.of(Modifier.FINAL) : List.of())
                        .addStatement("return $L", declaration.isGeneric() ? CodeBlock.of("form") : names.ownForm())
                        .build())
                .addMethod(at());
    }

    private boolean isFlat() {
        return subject.declaration().isGeneric() || !subject.declaration().isSealed();
    }

    private TypeName pointerType() {
        return subject.declaration().self().readType();
    }

    private TypeName formType() {
        return names.paired(subject.id().form());
    }

    private LayerCode layer(int tag) {
        return new LayerCode(subject.declaration(), names, subject.layout(), tag);
    }

    private MethodSpec.Builder constructor() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
        if (subject.declaration().isGeneric()) {
            constructor.addParameter(formType(), "form");
        }
        return constructor.addParameter(Code.BYTES).addParameters(Code.range(isFlat()));
    }

    private String constructorArguments() {
        return (subject.declaration().isGeneric() ? "form, " : "") + "bytes, " + Code.rangeArguments(isFlat());
    }

    private List<MethodSpec> openers() {
        ParameterSpec array = ParameterSpec.builder(byte[].class, "bytes").build();
        ParameterSpec buffer = ParameterSpec.builder(ByteBuffer.class, "buffer").build();
        ParameterSpec file = ParameterSpec.builder(Path.class, "file").build();
        ParameterSpec in = ParameterSpec.builder(InputStream.class, "in").build();
        ParameterSpec most = ParameterSpec.builder(long.class, "maxBytes").build();
        TypeName mapped = ValueType.parameterised(Mapped.class, pointerType());
        Stream<MethodSpec.Builder> inMemory = Stream.of(
                names.delegate(
                        "from",
                        pointerType(),
                        "Opens an array, without copying it. The array must not change afterwards.",
                        array),
                names.delegate(
                        "from",
                        pointerType(),
                        "Opens part of an array, without copying it.",
                        array,
                        ParameterSpec.builder(int.class, "offset").build(),
                        ParameterSpec.builder(int.class, "length").build()),
                names.delegate(
                        "from",
                        pointerType(),
                        "Opens a buffer's remaining bytes, without copying them or moving the buffer.",
                        buffer));
        Stream<MethodSpec.Builder> withIo = Stream.of(
                names.delegate("read", pointerType(), "Reads a whole file into memory and opens it.", file),
                names.delegate(
                        "read", pointerType(), "Reads exactly one value, and leaves the stream open after it.", in),
                names.delegate(
                        "read",
                        pointerType(),
                        "Reads exactly one value, unless it takes more than {@code maxBytes}.",
                        in,
                        most),
                names.delegate("map", mapped, "Maps a file of any size into memory and opens it.", file));
        return Stream.concat(inMemory, withIo.map(method -> method.addException(IOException.class)))
                .map(MethodSpec.Builder::build)
                .toList();
    }

    /** How the form, and other pointers of this type, make one. */
    private MethodSpec at() {
        Declaration declaration = subject.declaration();
        MethodSpec.Builder at =
                MethodSpec.methodBuilder("at").addModifiers(Modifier.STATIC).returns(pointerType());
        int count = declaration.variants().size();
        if (declaration.isGeneric()) {
            at.addTypeVariables(names.pairedVariables())
                    .addParameter(formType(), "form")
                    .addParameter(int.class, "tag")
                    .addCode(Code.switchOnIndex("tag", Code.each(count, this::create)));
        } else if (declaration.isSealed()) {
            at.addCode(Code.switchOnStoredTag(
                    Code.each(count, tag -> CodeBlock.of("$T.open(bytes, start, end)", classOf(tag)))));
        } else if (subject.layout().isFixed()) {
            at.addCode(layer(0).checkLength())
                    .addStatement("return new $T(bytes, sizes, bytes.narrow(start), bytes.narrow(end))", classOf(0));
        } else {
            at.addCode(layer(0).checkLength()).addStatement("return $L", create(0));
        }
        return at.addParameter(Code.BYTES).addParameters(Code.range(isFlat())).build();
    }

    private ClassName classOf(int tag) {
        return names.nestedIn(subject.id().pointer(), tag);
    }

    private CodeBlock create(int tag) {
        return CodeBlock.of("new $T($L)", names.paired(classOf(tag)), constructorArguments());
    }

    private TypeSpec constructorClass(int tag, SharedAccessors accessors) {
        Variant variant = subject.declaration().variants().get(tag);
        TypeSpec.Builder type = TypeSpec.classBuilder(classOf(tag))
                .addJavadoc("A stored {@code $L}.\n", variant.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(names.pairedVariables())
                .superclass(pointerType());
        MethodSpec.Builder constructor = constructor().addStatement("super($L)", constructorArguments());
        if (!subject.declaration().isGeneric()) {
            layer(tag).offsets().addMembers(type, constructor, names.sumsClass(tag));
        }
        addLayout(type.addMethod(constructor.build()), tag);
        addAccessors(type, tag, accessors);
        if (!subject.declaration().isGeneric()) {
            boolean shared = variant.members().isEmpty();
            if (shared) {
                type.addField(FieldSpec.builder(classOf(tag), "ONLY", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T($T.of(new byte[] {$L}), 0, 1)", classOf(tag), Bytes.class, (byte) tag)
                        .build());
            }
            type.addMethod(MethodSpec.methodBuilder("open")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(classOf(tag))
                    .addParameter(Code.BYTES)
                    .addParameters(Code.range(false))
                    .addCode(layer(tag).checkLength())
                    .addStatement("return $L", shared ? CodeBlock.of("ONLY") : create(tag))
                    .build());
        }
        return type.build();
    }

    private void addLayout(TypeSpec.Builder type, int tag) {
        if (!subject.declaration().isGeneric()) {
            type.addJavadoc("\n<p>Layout: {@code $L}\n", layer(tag).drawing());
        }
    }

    private void addAccessors(TypeSpec.Builder type, int tag, SharedAccessors shared) {
        Accessors accessors = new Accessors(subject, names, tag);
        accessors.ofPointer().forEach(accessor -> type.addMethod(shared.marked(accessor)));
        new WithWriter(subject, names, tag).addTo(type);
        ClassName viewClass = names.nestedIn(subject.id().view(), tag);
        MethodSpec.Builder view = subject.declaration().isSealed()
                ? Code.override("view", Modifier.PUBLIC, names.paired(viewClass))
                : view(viewClass);
        type.addMethod(view.addCode(accessors.view(names.paired(viewClass))).build());
    }

    private MethodSpec.Builder view(ClassName viewClass) {
        return MethodSpec.methodBuilder("view")
                .addJavadoc("This layer as a record, for record patterns. It reads every component.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(names.paired(viewClass));
    }

    private MethodSpec fold(FoldResult result, boolean parallel) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(result.methodName() + (parallel ? "Parallel" : ""))
                .addJavadoc(
                        parallel
                                ? "As {@link #$L}, but splits a large value over the fork-join pool. The fold must be thread-safe.\n"
                                : "Folds the value where it lies, at any depth$L.\n",
                        parallel ? result.methodName() : result == FoldResult.BOXED ? "" : ", without boxing")
                .addModifiers(
                        subject.declaration().isSealed()
                                ? List.of(Modifier.PUBLIC, Modifier.FINAL)
                                : List.of(Modifier.PUBLIC))
                .addTypeVariables(result.ownVariables(names))
                .returns(result.type(names))
                .addParameter(result.foldType(subject, names), "fold");
        if (!parallel && group.isSpecialised() && !group.isShared()) {
            return method.addStatement(
                            "return $T.$L(fold, bytes, $L, 0)",
                            group.foldingClass(result),
                            group.methodOf(0),
                            Code.rangeArguments(isFlat()))
                    .build();
        }
        List<CodeBlock> forms = subject.declaration().variables().stream()
                .map(each -> CodeBlock.of("form.$L", each.formName()))
                .toList();
        String call = parallel
                ? "inParallel(bytes, " + Code.flatArguments(isFlat()) + ")"
                : group.isSpecialised()
                        ? group.methodOf(group.root()) + "(bytes, " + Code.rangeArguments(isFlat()) + ", 0)"
                        : "deep(0, bytes, " + Code.flatArguments(isFlat()) + ")";
        return method.addStatement("return $L.$L", group.newFolding(result, names, forms), call)
                .build();
    }
}
