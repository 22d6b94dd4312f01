package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import dev.serialised.schema.Layout;
import java.util.Optional;

/**
 * A value at known positions. The code for it expects {@code bytes} in scope, and {@code depth} unless it only reads.
 *
 * @param sizes where its sizes are, if it is a record that is flattened into a layer
 */
public record Slot(ValueType type, Layout layout, Optional<Position> sizes, Position from, Position to) {
    /** A value that is not flattened. */
    public static Slot alone(ValueType type, Layout layout, Position from, Position to) {
        return new Slot(type, layout, Optional.empty(), from, to);
    }

    /** This value inside a method that takes its {@code start} and {@code end}. */
    Slot asParameters() {
        return alone(type, layout, Position.START, Position.END);
    }

    /** The same bytes, read as another type. */
    public Slot as(ValueType other) {
        return new Slot(other, layout, sizes, from, to);
    }

    public String range() {
        return sizes.map(at -> at + ", ").orElse("") + from + ", " + to;
    }

    /** The arguments of a method that takes a record's sizes apart from its slots, wherever the value stands. */
    public String flatRange() {
        if (sizes.isPresent() || layout.kind() != Layout.Kind.RECORD) {
            return range();
        }
        return from + ", " + PlainOffsets.slotsOfRecord(layout, from, to) + ", " + to;
    }

    /** The name of a form's method for this value. */
    String method(String plain) {
        return sizes.isPresent() ? plain + "Flat" : plain;
    }

    public CodeBlock read(Parts parts) {
        return type.read(this, parts);
    }

    public CodeBlock load(Parts parts) {
        return type.load(this, parts);
    }

    /** Empty if any bits will do. */
    public Optional<CodeBlock> check(Parts parts) {
        return needsCheck() ? Optional.of(type.check(this, parts)) : Optional.empty();
    }

    /** A layout does not tell a {@code Year} from an {@code int}, and only a record's own code knows which it has. */
    boolean needsCheck() {
        return !layout.acceptsAnyBits()
                || type.withAllParts().anyMatch(part -> part instanceof JdkValueType || part instanceof Reference);
    }
}
