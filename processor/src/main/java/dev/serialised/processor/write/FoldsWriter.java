package dev.serialised.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.Folding;
import dev.serialised.spi.Form;
import dev.serialised.spi.Values;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes {@code T_Folds}: for each kind of result, the straight-line fold and the bridge to the runtime's other ways. */
final class FoldsWriter {
    /** Up to this many components in all, one method can call the fold for every constructor of a type. */
    private static final int COMPONENTS_IN_ONE_METHOD = 100;

    private final Subject subject;
    private final Names names;
    private final FoldGroup group;
    private final FoldCalls calls;

    FoldsWriter(Subject subject, Names names, FoldMethods methods, FoldGroup group) {
        this.subject = subject;
        this.names = names;
        this.group = group;
        this.calls = new FoldCalls(names, methods, group);
    }

    TypeSpec.Builder type() {
        TypeSpec.Builder type = TypeSpec.classBuilder(subject.id().folds())
                .addJavadoc(
                        "The folds of {@link $T}$L, one class for each kind of result.\n",
                        subject.id().type(),
                        group.isShared() ? " and its recursive group" : "")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        if (group.isSpecialised()) {
            TypeName anyForm = WildcardTypeName.subtypeOf(Object.class);
            type.addField(FieldSpec.builder(
                            ArrayTypeName.of(ValueType.parameterised(Form.class, anyForm, anyForm)),
                            "MEMBERS",
                            Modifier.PRIVATE,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer("{$L}", forms())
                    .build());
        }
        for (FoldResult result : FoldResult.values()) {
            if (group.isShared()) {
                type.addType(calls.commonInterface(result));
            }
            type.addType(folding(result));
        }
        return type;
    }

    private CodeBlock forms() {
        return Code.arguments(group.members().stream()
                .map(member -> names.parts().formOf(member.type()))
                .toList());
    }

    private TypeSpec folding(FoldResult result) {
        TypeSpec.Builder type = TypeSpec.classBuilder(group.foldingClass(result))
                .addJavadoc("Runs one fold, by recursion while the value is shallow.\n")
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(result.foldingVariables(names))
                .superclass(ValueType.parameterised(
                        Folding.class, result.type(names).box()));
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addStatement(
                        "super($L)", group.isShared() ? "root, MEMBERS" : group.isSpecialised() ? "MEMBERS" : forms());
        TypeName fold = group.isShared() ? group.commonType(result, names) : result.foldType(subject, names);
        Code.addFields(
                type, constructor, List.of(ParameterSpec.builder(fold, "fold").build()));
        if (group.isShared()) {
            constructor.addParameter(int.class, "root");
        }
        type.addMethod(constructor.addParameters(names.formParameters()).build());
        if (group.isSpecialised()) {
            type.addMethods(new StraightFold(names, group, calls, result).methods());
        }
        addApply(type, result);
        return type.addMethods(calls.dispatchers(result)).build();
    }

    private void addApply(TypeSpec.Builder type, FoldResult result) {
        List<MethodSpec> helpers = new ArrayList<>();
        MethodSpec.Builder apply = Code.override(
                        "apply", Modifier.PROTECTED, result.type(names).box())
                .addParameter(int.class, "member")
                .addParameter(int.class, "tag")
                .addParameter(Values.class, "values");
        if (group.members().size() == 1) {
            apply.addCode(applyByTag(result, 0, helpers));
        } else {
            apply.addCode(Code.switchOnIndex("member", Code.each(group.members().size(), member -> {
                if (group.members().get(member).variants().size() == 1) {
                    return applyOne(result, member, 0, true, helpers);
                }
                String name = "apply" + calls.stemOf(member);
                helpers.add(helper(name, result)
                        .addParameter(int.class, "tag")
                        .addCode(applyByTag(result, member, helpers))
                        .build());
                return CodeBlock.of("$L(values, tag)", name);
            })));
        }
        type.addMethod(apply.build()).addMethods(helpers);
    }

    private CodeBlock applyByTag(FoldResult result, int member, List<MethodSpec> helpers) {
        List<Variant> variants = group.members().get(member).variants();
        boolean split = variants.size() > 1
                && variants.stream().mapToInt(each -> each.members().size()).sum() > COMPONENTS_IN_ONE_METHOD;
        return Code.switchOnIndex(
                "tag", Code.each(variants.size(), tag -> applyOne(result, member, tag, split, helpers)));
    }

    private CodeBlock applyOne(FoldResult result, int member, int tag, boolean split, List<MethodSpec> helpers) {
        List<TypeName> types = calls.parameterTypes(member, tag, result);
        CodeBlock call = CodeBlock.of(
                "$L($L)",
                calls.callee(member, tag),
                Code.arguments(Code.each(types.size(), i -> Code.valueAt(i, types.get(i)))));
        if (!split || types.isEmpty()) {
            return call;
        }
        String name = "apply" + calls.stemOf(member, tag);
        helpers.add(helper(name, result).addStatement("return $L", call).build());
        return CodeBlock.of("$L(values)", name);
    }

    private MethodSpec.Builder helper(String name, FoldResult result) {
        return MethodSpec.methodBuilder(name).returns(result.type(names)).addParameter(Values.class, "values");
    }
}
