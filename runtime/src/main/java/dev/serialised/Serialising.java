package dev.serialised;

import dev.serialised.spi.Step;
import dev.serialised.write.OnceAction;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A process that writes exactly one well-formed {@code T}. Processes come from a generated serialiser's factories and
 * from the static methods here, and do nothing until they are run.
 *
 * <p>A lambda that returns a process is a process too. It starts when the writer reaches it, so reading and writing
 * interleave, memory stays in proportion to depth, and the Java stack does not grow with it.
 *
 * @param <T> the type of the value that is written
 */
@FunctionalInterface
public interface Serialising<T extends @Nullable Object> {
    /** The process to carry on with. The writer calls this; other code has no reason to. */
    Serialising<T> next();

    /**
     * Copies a value's bytes without looking into them, so faults in unvalidated bytes are copied too. A value with
     * another layout than its destination, such as nullable against plain elements, is converted.
     */
    static <T> Serialising<T> copy(Pointer<T> pointer) {
        return Step.copy(pointer);
    }

    /**
     * A process to use in several places of one value. It runs where the writer first reaches it, and each later place gets
     * a raw copy of those bytes. It runs again inside a set's element or a map's key, and where the value has other bytes
     * than at the first place, as a list has in the other layout. So it should give the same value each time.
     */
    static <T extends @Nullable Object> Serialising<T> once(Serialising<T> process) {
        return new OnceAction<>(Objects.requireNonNull(process, "process"));
    }

    /** Writes a value that is on the heap. */
    static <T extends @Nullable Object> Serialising<T> of(T value) {
        return Step.value(value);
    }

    /**
     * Writes a list element by element. The iterator is not touched again until the element before is wholly written,
     * so it may read from a stream or reuse its objects.
     */
    static <S extends @Nullable Object, E extends @Nullable Object> Serialising<List<E>> list(
            Iterable<S> sources, Function<? super S, ? extends Serialising<E>> element) {
        return Step.each(sources, element);
    }

    /** Writes an array of objects, as {@link #list} does. */
    static <S extends @Nullable Object, E extends @Nullable Object> Serialising<E[]> array(
            Iterable<S> sources, Function<? super S, ? extends Serialising<E>> element) {
        return Step.each(sources, element);
    }

    /** Writes a set from sources in any order. The elements are held in memory to be sorted, and must be distinct. */
    static <S extends @Nullable Object, E extends @Nullable Object> Serialising<Set<E>> set(
            Iterable<S> sources, Function<? super S, ? extends Serialising<E>> element) {
        return Step.each(sources, element);
    }

    /**
     * Writes a map from sources in any order. The keys are held in memory to be sorted, and must be distinct. Each
     * value is turned into a process when the writer reaches it, after the last key, so a source must not be reused.
     */
    static <S extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
            Serialising<Map<K, V>> map(
                    Iterable<S> sources,
                    Function<? super S, ? extends Serialising<K>> key,
                    Function<? super S, ? extends Serialising<V>> value) {
        return Step.each(
                sources,
                source ->
                        Map.<Serialising<K>, Serialising<V>>entry(() -> key.apply(source), () -> value.apply(source)));
    }

    /** Writes an optional that is present if the source is. */
    static <S, E> Serialising<Optional<E>> optional(
            Optional<S> source, Function<? super S, ? extends Serialising<E>> content) {
        return Step.each(source.stream().toList(), content);
    }
}
