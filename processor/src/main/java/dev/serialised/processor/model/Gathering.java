package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import java.util.function.Supplier;

/** Deserialising or folding. Both go through a container and build another, and differ in what its parts become. */
public interface Gathering {
    Parts parts();

    boolean isFold();

    /** Whether {@link #of} can give null for a value that is present. */
    boolean mayGiveNull();

    /** An expression for what a value becomes. */
    CodeBlock of(Slot value);

    /** A call to the method for this container, which has {@code start} and {@code end} in scope. */
    CodeBlock call(Slot container, Supplier<CodeBlock> body);
}
