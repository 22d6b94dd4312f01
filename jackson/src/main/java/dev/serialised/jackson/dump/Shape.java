package dev.serialised.jackson.dump;

import dev.serialised.engine.Keys;
import dev.serialised.schema.Component;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;

/** The JSON that stands for a type with parts. No two values of a type look the same. */
public enum Shape {
    OBJECT,
    ARRAY,
    /** A map with strings for keys: an object whose members are its entries. */
    DICTIONARY,
    /** An optional that is written as its content. One that holds another is an array, so that their nulls differ. */
    CONTENT;

    /** The member that names a constructor. */
    public static final String CONSTRUCTOR = "@type";

    public static Shape of(Layout type) {
        return switch (type.kind()) {
            case RECORD, SEALED -> OBJECT;
            case OPTIONAL -> type.element().kind() == Layout.Kind.OPTIONAL ? ARRAY : CONTENT;
            case MAP -> isString(Keys.typeOf(type)) ? DICTIONARY : ARRAY;
            default -> ARRAY;
        };
    }

    /** The name of a component's member. A schema that was built by hand may have a component called {@code @type}. */
    public static String memberOf(Component component) {
        return component.name().startsWith("@") ? "@" + component.name() : component.name();
    }

    static boolean isString(Layout type) {
        return type.kind() == Layout.Kind.SCALAR && type.scalar() == Scalar.STRING;
    }
}
