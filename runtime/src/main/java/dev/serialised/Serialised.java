package dev.serialised;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates {@code TPointer}, {@code TSerialiser}, {@code TView} and {@code TFold} for a sealed interface or record
 * {@code T}, in its package and with its visibility.
 *
 * <p>Constructors of a sealed interface and enums need no annotation. A record or sealed interface that is the type
 * of a component needs its own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Serialised {
    /** The prefix of the generated classes, in place of the type's name. It has no effect on the bytes. */
    String name() default "";

    /** Whether to generate {@code TEditor}, which changes fixed-width components in place. */
    boolean editable() default false;

    /**
     * Whether to use the compact layout, which has narrower offsets. Its bytes are format version 2. A type that does not say
     * follows its package's {@link Defaults}.
     */
    boolean compact() default false;

    /** Adapters for types that cannot be annotated. They apply to this type's components, also inside collections. */
    Class<? extends Adapter<?, ?>>[] adapters() default {};

    /**
     * Components that were removed on purpose, so that migration need not suspect a rename. On a sealed interface,
     * write {@code "Constructor.component"}, or just {@code "component"} to mean every constructor.
     */
    String[] dropped() default {};

    /** Settings for every {@code @Serialised} type in a package. It stands in {@code package-info.java}. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.PACKAGE)
    @interface Defaults {
        /** Whether the types that do not say use the compact layout. */
        boolean compact() default false;

        /** Adapters that every type has besides its own. Where both adapt one class, the type's own wins. */
        Class<? extends Adapter<?, ?>>[] adapters() default {};
    }
}
