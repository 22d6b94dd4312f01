package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.buffer.Require;

/** An expression for a value that is about to be written, with what the compiler knows of it. */
public record Operand(CodeBlock code, Known known) {
    public enum Known {
        /** It came out of a collection, where unchecked casts may have put anything. */
        NOTHING,
        ITS_TYPE,
        /** It has its type, and is not null. */
        ALL
    }

    /** A variable or call whose type is {@link #typeFor} this type. */
    static Operand ofElement(String code, ValueType type, boolean isPresent) {
        return new Operand(CodeBlock.of(code), type.isLeaf() ? Known.NOTHING : isPresent ? Known.ALL : Known.ITS_TYPE);
    }

    /** The type of a variable for an element. A leaf's class is checked when it is written, so that a fault has its path. */
    static TypeName typeFor(ValueType type) {
        return type.isLeaf() ? ClassName.OBJECT : type.javaType().withoutAnnotations();
    }

    /** The value, or a fault if it is null or of another class. */
    CodeBlock required(TypeName type) {
        return switch (known) {
            case NOTHING -> CodeBlock.of("$T.as($T.class, $L)", Require.class, type, code);
            case ITS_TYPE -> CodeBlock.of("$T.present($L)", Require.class, code);
            case ALL -> code;
        };
    }
}
