package dev.serialised.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.TypeId;
import dev.serialised.processor.model.ValueType;
import java.util.List;
import java.util.stream.Stream;

/** The three results that a fold can have. */
enum FoldResult {
    BOXED("Boxed", "fold"),
    LONG("OfLong", "foldToLong"),
    DOUBLE("OfDouble", "foldToDouble");

    private final String className;
    private final String methodName;

    FoldResult(String className, String methodName) {
        this.className = className;
        this.methodName = methodName;
    }

    /** The pointer's method. */
    String methodName() {
        return methodName;
    }

    TypeName type(Names names) {
        return switch (this) {
            case BOXED -> names.result();
            case LONG -> TypeName.LONG;
            case DOUBLE -> TypeName.DOUBLE;
        };
    }

    List<TypeVariableName> ownVariables(Names names) {
        return this == BOXED ? List.of(names.result()) : List.of();
    }

    /** The interface that users implement. */
    ClassName foldClass(TypeId type) {
        return this == BOXED ? type.fold() : type.fold().nestedClass(className);
    }

    List<TypeVariableName> foldVariables(Subject subject, Names names) {
        return Stream.concat(subject.declaration().boundedVariables().stream(), ownVariables(names).stream())
                .toList();
    }

    TypeName foldType(Subject subject, Names names) {
        return ValueType.parameterised(foldClass(subject.id()), foldVariables(subject, names));
    }

    String className() {
        return className;
    }

    List<TypeVariableName> foldingVariables(Names names) {
        return Stream.concat(names.pairedVariables().stream(), ownVariables(names).stream())
                .toList();
    }
}
