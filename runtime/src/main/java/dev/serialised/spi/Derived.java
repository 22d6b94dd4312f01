package dev.serialised.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the processor saw in a type's source and a class file may lose. It stands on the generated serialiser, where
 * the processor reads it when another jar uses the type.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Derived {
    /** The canonical names of the constructors, in the order of their tags. */
    String[] constructors() default {};

    /** Each nullable place, as {@code tag.component}, then {@code .index} for each type argument or array element. */
    String[] nullable() default {};

    /** Whether the type has the compact layout, by its own annotation or its package's. */
    boolean compact() default false;

    /** The canonical names of the adapters that the type took from its package. */
    String[] adapters() default {};
}
