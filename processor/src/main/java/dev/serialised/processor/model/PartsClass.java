package dev.serialised.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** The class that holds one annotated type's {@link Parts}, as it grows. Its initialiser runs no user code. */
final class PartsClass {
    record Member(String role, ValueType type, boolean isCompact) {}

    final ClassName name;
    final List<FieldSpec> constants = new ArrayList<>();
    final List<MethodSpec> methods = new ArrayList<>();
    final List<TypeSpec> classes = new ArrayList<>();
    private final Map<Member, String> names = new HashMap<>();
    private final Set<String> taken;

    /** Above 0 while code for the class itself is made, which needs no qualifier. */
    private int nesting;

    PartsClass(ClassName name, Set<String> typeNames) {
        this.name = name;
        this.taken = new HashSet<>(typeNames);
    }

    /** A reference to a member. The first time, {@code create} is given a free name, and adds it. */
    CodeBlock refer(Member member, String wanted, Consumer<String> create) {
        String known = names.get(member);
        if (known == null) {
            known = Identifiers.claim(wanted, taken);
            names.put(member, known);
            nesting++;
            create.accept(known);
            nesting--;
        }
        return nesting > 0 ? CodeBlock.of("$L", known) : CodeBlock.of("$T.$L", name, known);
    }

    Optional<TypeSpec> build() {
        if (names.isEmpty()) {
            return Optional.empty();
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("The forms, loops and views of the components' types.\n")
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .addFields(constants)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethods(methods)
                .addTypes(classes);
        // To the compiler, a nullable form has the type of its content, and not every Nullable can stand on a type.
        if (names.keySet().stream()
                .flatMap(member -> member.type().withAllParts())
                .anyMatch(NullableType.class::isInstance)) {
            type.addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "$S", "NullAway")
                    .build());
        }
        return Optional.of(type.build());
    }
}
