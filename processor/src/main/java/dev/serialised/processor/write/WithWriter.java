package dev.serialised.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.serialised.Serialising;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.BasePointer;
import dev.serialised.spi.Replacing;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes a pointer's {@code with} methods for one constructor or record, and the class of what they return. */
record WithWriter(Subject subject, Names names, int tag) {
    void addTo(TypeSpec.Builder pointer) {
        Variant variant = subject.declaration().variants().get(tag);
        if (variant.members().isEmpty()) {
            return;
        }
        ClassName name = names.withClass(tag);
        TypeName self = ValueType.parameterised(name, subject.declaration().boundedVariables());
        TypeSpec.Builder changed = changedClass(name, self);
        List<ParameterSpec> parameters = Factories.parameters(variant, names);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < parameters.size(); i++) {
            Member member = variant.members().get(i);
            String method = Identifiers.claim("with" + Identifiers.capitalised(member.name()), taken);
            ParameterSpec value = parameters.get(i);
            pointer.addMethod(method(method, self, value)
                    .addJavadoc(
                            "A process that writes this value with the component replaced, and copies the rest raw.\n")
                    .addStatement("return new $T(this).$L($N)", self, method, value)
                    .build());
            // Not every Nullable can stand on a type, so the constructor takes null without saying so.
            List<AnnotationSpec> unsaid =
                    member.type() instanceof NullableType ? List.of(Code.suppress(List.of("NullAway"))) : List.of();
            changed.addMethod(method(method, self, value)
                    .addAnnotations(unsaid)
                    .addJavadoc("Replaces this component too.\n")
                    .addStatement("return new $T(this, $L, $L)", self, i, Factories.process(member.type(), value))
                    .build());
        }
        pointer.addType(changed.build());
    }

    private TypeSpec.Builder changedClass(ClassName name, TypeName self) {
        TypeName valueType = subject.declaration().self().javaType();
        TypeName anyProcess = ValueType.parameterised(Serialising.class, WildcardTypeName.subtypeOf(Object.class));
        return TypeSpec.classBuilder(name)
                .addJavadoc("A process that writes a stored value with some components replaced. Immutable.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(subject.declaration().boundedVariables())
                .superclass(ValueType.parameterised(Replacing.class, valueType))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(ValueType.parameterised(BasePointer.class, valueType), "original")
                        .addStatement("super(original)")
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(self, "earlier")
                        .addParameter(int.class, "index")
                        .addParameter(anyProcess, "process")
                        .addStatement("super(earlier, index, process)")
                        .build());
    }

    private MethodSpec.Builder method(String name, TypeName returns, ParameterSpec value) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns)
                .addParameter(value);
    }
}
