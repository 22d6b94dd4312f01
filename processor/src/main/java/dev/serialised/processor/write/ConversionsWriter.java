package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.serialised.generic.GenericPointer;
import dev.serialised.processor.model.ConversionMethod;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.Conversion;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the methods of {@code T_Form} that tell migration of the type's conversions and its fallback. */
record ConversionsWriter(Declaration declaration, Names names) {
    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>();
        if (!declaration.conversions().isEmpty()) {
            List<CodeBlock> all =
                    declaration.conversions().stream().map(this::conversion).toList();
            methods.add(Code.override(
                            "conversions",
                            Modifier.PROTECTED,
                            ValueType.parameterised(List.class, ClassName.get(Conversion.class)))
                    .addStatement("return $T.of(\n$L)", List.class, CodeBlock.join(all, ",\n"))
                    .build());
        }
        declaration
                .fallback()
                .ifPresent(name -> methods.add(Code.override("fallback", Modifier.PUBLIC, ClassName.get(String.class))
                        .addStatement("return $S", name)
                        .build()));
        return methods;
    }

    private CodeBlock conversion(ConversionMethod method) {
        List<ConversionMethod.Parameter> parameters = method.parameters();
        List<CodeBlock> arguments = Code.each(
                parameters.size(),
                index -> Code.valueAt(
                        index,
                        parameters
                                .get(index)
                                .type()
                                .map(ValueType::javaType)
                                .orElse(ClassName.get(GenericPointer.class))));
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$L,$Wvalues -> $T.$L($L))",
                        factory(method),
                        method.owner(),
                        method.name(),
                        Code.arguments(arguments));
        for (ConversionMethod.Parameter parameter : parameters) {
            code.add("\n$>$>.reading($S", parameter.name());
            parameter.type().ifPresent(type -> code.add(", $L", names.parts().formOf(type)));
            code.add(")$<$<");
        }
        return code.build();
    }

    /** The start of the call, up to its last argument. */
    private CodeBlock factory(ConversionMethod method) {
        String title = method.owner().simpleName() + "." + method.name();
        int tag =
                declaration.variants().stream().map(Variant::javaClass).toList().indexOf(method.owner());
        if (tag < 0) {
            return CodeBlock.of("$T.ofConstructor($S, $S", Conversion.class, title, method.gives());
        }
        int index = declaration.variants().get(tag).members().stream()
                .map(Member::name)
                .toList()
                .indexOf(method.gives());
        return index < 0
                ? CodeBlock.of("$T.ofRecord($S, $L", Conversion.class, title, tag)
                : CodeBlock.of("$T.ofComponent($S, $L, $L", Conversion.class, title, tag, index);
    }
}
