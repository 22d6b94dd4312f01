package dev.serialised;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that migration calls for a change that its own rules cannot bridge. Each parameter receives the
 * stored component of its name, migrated to its type. A {@link dev.serialised.generic.GenericPointer} takes any type.
 *
 * <pre>{@code
 * record Person(Name fullName) {
 *     @Converts("fullName")
 *     static Name split(String name) { .. }
 * }
 * }</pre>
 *
 * <p>It runs only for data of another version that has those components. It may run on several threads at once. What it
 * throws becomes the cause of a {@link SchemaMismatchException}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Converts {
    /**
     * In a record, the component that the method returns; without one, it returns the whole record. In a sealed
     * interface, the stored constructor that it replaces. A method for a whole record or constructor takes every stored
     * component.
     */
    String value() default "";
}
