package dev.serialised.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the factory of a constructor takes and returns. */
final class Factories {
    private Factories() {}

    /** Scalars and strings are values, and everything else is a process. */
    static List<ParameterSpec> parameters(Variant variant, Names names) {
        List<String> locals = names.locals(variant, "");
        return IntStream.range(0, locals.size())
                .mapToObj(i -> Code.parameter(
                        variant.members().get(i),
                        parameterType(variant.members().get(i).type()),
                        locals.get(i)))
                .toList();
    }

    private static TypeName parameterType(ValueType type) {
        if (type.isValue()) {
            return type.javaType();
        }
        return type instanceof NullableType nullable
                ? nullable.mark(parameterType(nullable.element()))
                : type.processType();
    }

    static CodeBlock process(ValueType type, ParameterSpec parameter) {
        if (!type.isValue()) {
            return CodeBlock.of("$N", parameter);
        }
        CodeBlock value = CodeBlock.of("$T.value($N)", Step.class, parameter);
        return type instanceof NullableType ? CodeBlock.of("$N == null ? null : $L", parameter, value) : value;
    }

    /** The constructor as a process that the runtime writes by its layout. */
    static CodeBlock built(Variant variant, List<ParameterSpec> parameters) {
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$S", variant.name())));
        for (int i = 0; i < parameters.size(); i++) {
            arguments.add(process(variant.members().get(i).type(), parameters.get(i)));
        }
        return CodeBlock.of("$T.built($L)", Step.class, Code.arguments(arguments));
    }
}
