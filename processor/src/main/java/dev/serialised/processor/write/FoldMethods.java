package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.Reference;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The methods of a fold: one for each constructor and record in the recursive group. */
final class FoldMethods {
    /** The title says which constructor it is for: {@code Expr.Switch}. */
    record Method(String name, Variant variant, String title) {}

    /** A record that is in the group both by itself and as a constructor has one method. */
    private record Identity(String canonicalName, List<ValueType> arguments, List<ValueType> components) {}

    private final Subject subject;
    private final Map<Identity, Method> distinct = new LinkedHashMap<>();
    private final Map<Reference, List<Method>> byMember = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Signatures ofObject = new Signatures();

    FoldMethods(Subject subject) {
        this.subject = subject;
        for (Subject.Instance member : subject.group()) {
            byMember.put(
                    member.type(),
                    member.variants().stream()
                            .map(variant -> methodFor(member, variant))
                            .toList());
        }
    }

    private Method methodFor(Subject.Instance member, Variant variant) {
        Identity identity = new Identity(
                variant.canonicalName(),
                variant.arguments(),
                variant.members().stream().map(Member::type).toList());
        return distinct.computeIfAbsent(identity, unused -> {
            String name = Identifiers.lowerCamel(variant.name());
            // The root's constructors come first, and so keep their plain names.
            if (taken.contains(name) && !member.equals(subject.group().get(0))) {
                name = Identifiers.lowerCamel(member.type().id().prefix()) + Identifiers.capitalised(name);
            }
            String owner =
                    member.declaration().isSealed() ? member.type().id().type().simpleName() + "." : "";
            return new Method(
                    Identifiers.claim(collidesWithObject(name, variant) ? name + "_" : name, taken),
                    variant,
                    owner + variant.name());
        });
    }

    private boolean collidesWithObject(String name, Variant variant) {
        return Stream.of(ClassName.OBJECT, TypeName.LONG)
                .anyMatch(result -> ofObject.has(name, parameterTypes(variant, result)));
    }

    Collection<Method> all() {
        return distinct.values();
    }

    Method of(Subject.Instance member, int tag) {
        return Objects.requireNonNull(byMember.get(member.type())).get(tag);
    }

    /** A method's parameters. If several constructors share its name, they say which one it is for. */
    List<ParameterSpec> parameters(Method method, TypeName result) {
        Variant variant = method.variant();
        boolean isAmbiguous = all().stream()
                        .filter(each -> each.variant().name().equals(variant.name()))
                        .count()
                > 1;
        String prefix = Identifiers.lowerCamel(method.title().replace(".", ""));
        List<TypeName> types = parameterTypes(variant, result);
        Set<String> used = new HashSet<>();
        return IntStream.range(0, types.size())
                .mapToObj(i -> {
                    Member member = variant.members().get(i);
                    return Code.parameter(
                            member,
                            types.get(i),
                            isAmbiguous
                                    ? Identifiers.claim(prefix + Identifiers.capitalised(member.name()), used)
                                    : member.name());
                })
                .toList();
    }

    /** A position in the group arrives as a result, and anything else as its value. */
    List<TypeName> parameterTypes(Variant variant, TypeName result) {
        return variant.members().stream()
                .map(Member::type)
                .map(type -> subject.memberIndexOf(type).isPresent() ? type.foldedType(result) : type.javaType())
                .toList();
    }
}
