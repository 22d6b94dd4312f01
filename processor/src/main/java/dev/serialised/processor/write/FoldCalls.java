package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * How a group's code calls the user's fold. Each member has a fold interface of its own, and where constructors share a
 * name, those interfaces name their methods differently.
 */
final class FoldCalls {
    private final Names names;
    private final FoldGroup group;

    /** The methods as each member's fold has them; only the host's, if the code is not shared. */
    private final List<FoldMethods> namings = new ArrayList<>();

    private final List<String> memberStems;
    private final List<List<String>> constructorStems = new ArrayList<>();
    private final Set<String> taken;

    FoldCalls(Names names, FoldMethods own, FoldGroup group) {
        this.names = names;
        this.group = group;
        namings.add(own);
        for (Subject.Instance member :
                group.isShared() ? group.members().subList(1, group.members().size()) : List.<Subject.Instance>of()) {
            namings.add(new FoldMethods(
                    Subject.of(member.declaration(), group.subject().universe(), member.layout(), Set.of())));
        }
        memberStems = group.methodNames().stream()
                .map(name -> name.substring("fold".length()))
                .toList();
        taken = new HashSet<>(memberStems);
        for (int member = 0; member < group.members().size(); member++) {
            List<String> stems = new ArrayList<>();
            for (Variant variant : group.members().get(member).variants()) {
                String stem = Identifiers.capitalised(Identifiers.lowerCamel(variant.name()));
                stems.add(
                        group.members().get(member).declaration().isSealed()
                                ? Identifiers.claim(taken.contains(stem) ? stemOf(member) + stem : stem, taken)
                                : stemOf(member));
            }
            constructorStems.add(stems);
        }
    }

    /** The end of the names of the methods for a member. */
    String stemOf(int member) {
        return memberStems.get(member);
    }

    String stemOf(int member, int tag) {
        return constructorStems.get(member).get(tag);
    }

    /** The stems that are in use. */
    Set<String> stems() {
        return new HashSet<>(taken);
    }

    private FoldMethods.Method method(int naming, int member, int tag) {
        return namings.get(naming).of(group.members().get(member), tag);
    }

    List<TypeName> parameterTypes(int member, int tag, FoldResult result) {
        return namings.get(0).parameterTypes(method(0, member, tag).variant(), result.type(names));
    }

    private boolean isNamedAlike(int member, int tag) {
        return IntStream.range(0, namings.size())
                        .mapToObj(naming -> method(naming, member, tag).name())
                        .distinct()
                        .count()
                == 1;
    }

    /** What to call with a constructor's arguments. */
    String callee(int member, int tag) {
        return isNamedAlike(member, tag) ? "fold." + method(0, member, tag).name() : "call" + stemOf(member, tag);
    }

    TypeSpec commonInterface(FoldResult result) {
        Map<String, MethodSpec> methods = new LinkedHashMap<>();
        forEachConstructor((member, tag) -> {
            if (isNamedAlike(member, tag)) {
                String name = method(0, member, tag).name();
                methods.put(
                        name,
                        signature(name, member, tag, result)
                                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                                .build());
            }
        });
        return TypeSpec.interfaceBuilder((ClassName) ValueType.erasure(group.commonType(result, names)))
                .addJavadoc("The methods that the folds of all members name alike.\n")
                .addTypeVariables(result.ownVariables(names))
                .addMethods(methods.values())
                .build();
    }

    /** For each other constructor, a method that calls it by the name that it has in the root's fold. */
    List<MethodSpec> dispatchers(FoldResult result) {
        List<MethodSpec> methods = new ArrayList<>();
        forEachConstructor((member, tag) -> {
            if (!isNamedAlike(member, tag)) {
                MethodSpec.Builder method =
                        signature(callee(member, tag), member, tag, result).addModifiers(Modifier.PRIVATE);
                CodeBlock arguments = Code.arguments(method.build().parameters().stream()
                        .map(each -> CodeBlock.of("$N", each))
                        .toList());
                methods.add(method.addCode(Code.switchOnIndex(
                                "this.root",
                                Code.each(
                                        namings.size(),
                                        root -> CodeBlock.of(
                                                "(($T) this.fold).$L($L)",
                                                ValueType.parameterised(
                                                        result.foldClass(group.members()
                                                                .get(root)
                                                                .type()
                                                                .id()),
                                                        result.ownVariables(names)),
                                                method(root, member, tag).name(),
                                                arguments))))
                        .build());
            }
        });
        return methods;
    }

    private MethodSpec.Builder signature(String name, int member, int tag, FoldResult result) {
        return MethodSpec.methodBuilder(name)
                .returns(result.type(names))
                .addParameters(namings.get(0).parameters(method(0, member, tag), result.type(names)));
    }

    private void forEachConstructor(BiConsumer<Integer, Integer> action) {
        for (int member = 0; member < group.members().size(); member++) {
            for (int tag = 0; tag < group.members().get(member).variants().size(); tag++) {
                action.accept(member, tag);
            }
        }
    }
}
