package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The types that a fold covers, as its generated code numbers them. Straight-line code is written once for a whole group,
 * beside the member whose name comes first, and the others call it.
 *
 * @param isSpecialised whether there is such code. It needs constant offsets, and every member in one package.
 * @param root the index of the annotated type
 */
record FoldGroup(Subject subject, List<Subject.Instance> members, boolean isSpecialised, int root) {
    static FoldGroup of(Subject subject) {
        String packageName = subject.id().type().packageName();
        boolean isSpecialised = subject.group().stream()
                .allMatch(member -> !member.declaration().isGeneric()
                        && member.type().id().type().packageName().equals(packageName));
        List<Subject.Instance> members = new ArrayList<>(subject.group());
        if (isSpecialised) {
            members.sort(
                    Comparator.comparing(member -> member.type().id().type().canonicalName()));
        }
        return new FoldGroup(
                subject, members, isSpecialised, members.indexOf(subject.group().get(0)));
    }

    /** Whether the code is written beside the annotated type. */
    boolean isHost() {
        return root == 0;
    }

    /** Whether the code serves the fold interfaces of several types. */
    boolean isShared() {
        return isSpecialised && members.size() > 1;
    }

    /** The type that a fold finds in a component, if it is a member. */
    OptionalInt indexOf(ValueType component) {
        return IntStream.range(0, members.size())
                .filter(index -> component
                        .foldTarget()
                        .equals(Optional.of(members.get(index).type())))
                .findFirst();
    }

    /** What a straight-line method takes before the bytes. It is static where it can be, which is a little faster. */
    String context() {
        return isShared() ? "" : "fold, ";
    }

    /** The name of each member's straight-line fold. */
    List<String> methodNames() {
        Set<String> taken = new HashSet<>();
        return members.stream()
                .map(member -> Identifiers.claim(
                        "fold" + Identifiers.capitalised(member.type().id().prefix()), taken))
                .toList();
    }

    String methodOf(int member) {
        return methodNames().get(member);
    }

    /** The class that runs a fold. */
    ClassName foldingClass(FoldResult result) {
        return nestedInHost(result.className());
    }

    /** Nothing can qualify a class of the unnamed package once a nested class hides it. */
    private ClassName nestedInHost(String wanted) {
        Set<String> taken = new HashSet<>();
        members.stream()
                .flatMap(member -> Stream.concat(
                        Stream.of(member.type().id().type()),
                        member.declaration().mentionedTypes().flatMap(Names::classesOf)))
                .filter(type -> type.packageName().isEmpty())
                .forEach(type -> taken.add(type.topLevelClassName().simpleName()));
        return members.get(0).type().id().folds().nestedClass(Identifiers.claim(wanted, taken));
    }

    /** The methods that all members' folds name alike. It is package-private, and each fold declares them again. */
    TypeName commonType(FoldResult result, Names names) {
        return ValueType.parameterised(nestedInHost("Common" + result.className()), result.ownVariables(names));
    }

    /** An expression that makes the folding class ready for {@code fold}, given the forms of the type's parameters. */
    CodeBlock newFolding(FoldResult result, Names names, List<CodeBlock> forms) {
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of(isShared() ? "fold, " + root : "fold")));
        arguments.addAll(forms);
        return CodeBlock.of(
                "new $T($L)",
                ValueType.parameterised(foldingClass(result), result.foldingVariables(names)),
                Code.arguments(arguments));
    }
}
