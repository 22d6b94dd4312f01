package dev.serialised.spi;

import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.view.CollectionView;
import dev.serialised.write.Action;
import dev.serialised.write.BuiltAction;
import dev.serialised.write.CopyAction;
import dev.serialised.write.EachAction;
import dev.serialised.write.ValueAction;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A process that the writer can act on without calling it. */
@SuppressWarnings("exports") // The superclass is the side of a process that only the writer sees.
public abstract class Step<T extends @Nullable Object> extends Action<T> {
    Step(Form<T, ?> form) {
        super(form);
    }

    /** See {@link Serialising#of}. */
    public static <T extends @Nullable Object> Serialising<T> value(T value) {
        return new ValueAction<>(value);
    }

    /** See {@link Serialising#copy}. */
    public static <T> Serialising<T> copy(Pointer<T> pointer) {
        if (Objects.requireNonNull(pointer, "pointer") instanceof BasePointer<T> base) {
            return new CopyAction<>(base.stored());
        }
        return new CopyAction<>(pointer instanceof CollectionView<T> view ? view.stored() : pointer);
    }

    /** A container with one part for each source: a process, or for a map an entry of two. */
    public static <S extends @Nullable Object, T> Serialising<T> each(
            Iterable<S> sources, Function<? super S, ?> part) {
        return new EachAction<>(Objects.requireNonNull(sources, "sources"), part);
    }

    /** The constructor with this name, from a process for each component. A null process stands for a null value. */
    public static <T> Serialising<T> built(String constructor, @Nullable Serialising<?>... components) {
        return new BuiltAction<>(constructor, components);
    }
}
