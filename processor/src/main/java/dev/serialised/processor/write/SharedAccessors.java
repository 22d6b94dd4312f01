package dev.serialised.processor.write;

import com.palantir.javapoet.MethodSpec;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The accessors that a sealed interface declares and all its constructors have, which its pointer then has too. */
final class SharedAccessors {
    private final Map<String, MethodSpec> shared = new LinkedHashMap<>();

    /** An accessor whose type differs between constructors is left out, unless only in being nullable. */
    SharedAccessors(Subject subject, Names names) {
        Declaration declaration = subject.declaration();
        for (int tag = 0;
                !declaration.accessors().isEmpty()
                        && tag < declaration.variants().size();
                tag++) {
            Map<String, MethodSpec> own = new Accessors(subject, names, tag).ofComponents(declaration.accessors());
            if (tag == 0) {
                shared.putAll(own);
            }
            shared.entrySet().removeIf(each -> !hasSameType(each.getValue(), own.get(each.getKey())));
            shared.replaceAll((key, method) -> isNullable(method) ? method : Objects.requireNonNull(own.get(key)));
        }
    }

    private static boolean hasSameType(MethodSpec one, @Nullable MethodSpec other) {
        return other != null
                && one.name().equals(other.name())
                && one.returnType()
                        .withoutAnnotations()
                        .equals(other.returnType().withoutAnnotations());
    }

    private static boolean isNullable(MethodSpec accessor) {
        return accessor.returnType().isAnnotated() || !accessor.annotations().isEmpty();
    }

    List<MethodSpec> ofSealedPointer() {
        return shared.values().stream()
                .map(each -> MethodSpec.methodBuilder(each.name())
                        .addJavadoc(each.javadoc())
                        .addAnnotations(each.annotations())
                        .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                        .returns(each.returnType())
                        .build())
                .toList();
    }

    /** A constructor's accessor, marked if it implements one of those. */
    MethodSpec marked(MethodSpec accessor) {
        return shared.values().stream().anyMatch(each -> each.name().equals(accessor.name()))
                ? accessor.toBuilder().addAnnotation(Override.class).build()
                : accessor;
    }
}
