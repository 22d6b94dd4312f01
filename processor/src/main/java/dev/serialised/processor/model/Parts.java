package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.spi.Forms;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * What the components of one annotated type need beyond a single expression: forms, loops and views. Each is made when
 * it is first asked for, and once for each type and layout.
 */
public final class Parts implements Gathering {
    /** Longer names of classes would not fit some file systems. */
    private static final int LONGEST_NAME = 60;

    private final PartsClass home;
    private final boolean isInline;
    private final boolean isCompact;
    private final boolean isOwnLayout;

    /**
     * @param isInline whether forms are expressions and not constants, as they must be where type parameters are in scope
     * @param typeNames the simple names that a nested class must not hide
     */
    public Parts(ClassName home, boolean isInline, boolean isCompact, Set<String> typeNames) {
        this(new PartsClass(home, typeNames), isInline, isCompact, true);
    }

    private Parts(PartsClass home, boolean isInline, boolean isCompact, boolean isOwnLayout) {
        this.home = home;
        this.isInline = isInline;
        this.isCompact = isCompact;
        this.isOwnLayout = isOwnLayout;
    }

    /** The same class, for the components of a type that may have the other layout. A recursive group can mix them. */
    public Parts inLayout(boolean compact) {
        return compact == isCompact ? this : new Parts(home, isInline, compact, !isOwnLayout);
    }

    /** The class, if anything was asked for. */
    public Optional<TypeSpec> build() {
        return home.build();
    }

    /** Whether code here can use the package-private members of what is generated for a type. */
    boolean isBeside(Reference type) {
        return type.arguments().isEmpty() && type.id().type().packageName().equals(home.name.packageName());
    }

    public CodeBlock formOf(ValueType type) {
        if (isInline || type.hasNamedForm(this)) {
            return type.form(this);
        }
        return constant(
                type,
                "_FORM",
                type.formType(),
                () -> isCompact && type.takesLayout()
                        ? CodeBlock.of("$T.compact($L)", Forms.class, type.form(this))
                        : type.form(this));
    }

    CodeBlock constant(ValueType type, String suffix, TypeName constantType, Supplier<CodeBlock> value) {
        return member(
                suffix,
                type,
                Identifiers.upperSnake(titleOf(type)) + suffix,
                name -> home.constants.add(FieldSpec.builder(constantType, name, Modifier.STATIC, Modifier.FINAL)
                        .initializer("$Z$L", value.get())
                        .build()));
    }

    /** A supplier of an expression that runs user code. A lambda in an initialiser would slow a program's start. */
    CodeBlock later(TypeName type, CodeBlock expression, CodeBlock methodReference) {
        if (isInline) {
            return methodReference;
        }
        MethodSpec get = MethodSpec.methodBuilder("get")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("return $L", expression)
                .build();
        return CodeBlock.of(
                "$L",
                TypeSpec.anonymousClassBuilder("")
                        .addSuperinterface(ValueType.parameterised(Supplier.class, type))
                        .addMethod(get)
                        .build());
    }

    CodeBlock nestedClass(ValueType type, String suffix, Function<String, TypeSpec.Builder> create) {
        return member(
                "class" + suffix,
                type,
                titleOf(type) + suffix,
                name -> home.classes.add(create.apply(name)
                        .addModifiers(Modifier.STATIC, Modifier.FINAL)
                        .build()));
    }

    /** The name of the static method that does one thing to one type. */
    CodeBlock method(String verb, ValueType type, Consumer<MethodSpec.Builder> define) {
        return member(verb, type, verb + titleOf(type), name -> {
            MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC);
            define.accept(method);
            home.methods.add(method.build());
        });
    }

    private CodeBlock member(String role, ValueType type, String wanted, Consumer<String> create) {
        return home.refer(new PartsClass.Member(role, type, isCompact && type.takesLayout()), wanted, create);
    }

    /** The type as part of a member's name. */
    public String titleOf(ValueType type) {
        String title = (isOwnLayout || !type.takesLayout() ? "" : isCompact ? "Compact" : "Plain") + type.title();
        return title.substring(
                0, title.offsetByCodePoints(0, Math.min(title.codePointCount(0, title.length()), LONGEST_NAME)));
    }

    public static MethodSpec.Builder takingRange(MethodSpec.Builder method) {
        return method.addParameter(Bytes.class, "bytes")
                .addParameter(long.class, "start")
                .addParameter(long.class, "end");
    }

    CodeBlock read(Slot value, Supplier<CodeBlock> body) {
        CodeBlock name = method(
                "read",
                value.type(),
                method -> takingRange(method).returns(value.type().readType()).addCode(body.get()));
        return CodeBlock.of("$L(bytes, $L)", name, value.range());
    }

    CodeBlock check(Slot value, Supplier<CodeBlock> body) {
        return recursive("check", value, TypeName.VOID, body);
    }

    CodeBlock checkByForm(Slot value) {
        return CodeBlock.of("$L.$L(bytes, $L, depth + 1)", formOf(value.type()), value.method("check"), value.range());
    }

    CodeBlock write(ValueType type, ParameterSpec parameter, Operand value, Supplier<CodeBlock> body) {
        CodeBlock name = method(
                "write",
                type,
                method -> method.addParameter(Output.class, "out")
                        .addParameter(parameter)
                        .addParameter(int.class, "depth")
                        .addCode(body.get()));
        return CodeBlock.of("$L(out, $L, depth + 1)", name, value.code());
    }

    private CodeBlock recursive(String verb, Slot value, TypeName returns, Supplier<CodeBlock> body) {
        CodeBlock name = method(
                verb,
                value.type(),
                method -> takingRange(method)
                        .addParameter(int.class, "depth")
                        .returns(returns)
                        .addCode(body.get()));
        return CodeBlock.of("$L(bytes, $L, depth + 1)", name, value.range());
    }

    @Override
    public Parts parts() {
        return this;
    }

    @Override
    public boolean mayGiveNull() {
        return false;
    }

    @Override
    public boolean isFold() {
        return false;
    }

    @Override
    public CodeBlock of(Slot value) {
        return value.load(this);
    }

    @Override
    public CodeBlock call(Slot container, Supplier<CodeBlock> body) {
        return recursive("load", container, container.type().javaType(), body);
    }
}
