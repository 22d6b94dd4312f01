package dev.serialised.buffer;

import dev.serialised.SerialisedException;
import dev.serialised.support.Text;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A value that has no encoding. It gathers its path as it unwinds, so that writing keeps no path of its own. */
public final class WriteFault extends SerialisedException {
    private static final long serialVersionUID = 1;

    private final ArrayList<String> segmentsOutwards = new ArrayList<>();

    /** A fault whose text follows the path in a sentence: {@code "is null"}. */
    public WriteFault(String predicate) {
        super(predicate);
    }

    /** The fault of a null where none may be. */
    public static WriteFault ofNull() {
        return new WriteFault("is null. Give it a value, or declare it @Nullable or Optional.");
    }

    /** The fault of a value that is not of the class that its place needs. Its cause is a {@link ClassCastException}. */
    public static WriteFault ofClass(Object value, Class<?> needed) {
        String found = value.getClass().getName();
        WriteFault fault = new WriteFault("has the class " + found + ", but must be " + needed.getSimpleName() + ".");
        fault.initCause(new ClassCastException(found + " is no " + needed.getName()));
        return fault;
    }

    /** Notes that the fault lies inside this component. */
    public WriteFault inComponent(String name) {
        return inStep("." + Text.name(name));
    }

    /** Notes that the fault lies inside this element of a list. */
    public WriteFault inElement(long index) {
        return inStep("[" + index + "]");
    }

    /** Notes that the fault lies inside the element or entry with this key, which has no parts. */
    public WriteFault inKey(@Nullable Object key) {
        return inStep("[" + Text.name(String.valueOf(key)) + "]");
    }

    /** Notes that the fault lies inside this segment of a path, such as {@code [3]}. An empty segment is left out. */
    public WriteFault inStep(String segment) {
        if (!segment.isEmpty()) {
            segmentsOutwards.add(segment);
        }
        return this;
    }

    /** The exception for the caller, once the path has reached the root. */
    public SerialisedException atRoot(String root) {
        int count = segmentsOutwards.size();
        String path = Text.path(root, count, index -> segmentsOutwards.get(count - 1 - index));
        return new SerialisedException(path + " " + getMessage(), getCause());
    }
}
