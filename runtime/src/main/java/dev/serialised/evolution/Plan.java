package dev.serialised.evolution;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Differences.Effect;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values stored under one schema are read under another. Immutable and thread-safe. */
public final class Plan {
    private final Schema stored;
    private final Schema current;
    private final List<Bridge> bridges;
    private final Bridge root;
    private final Differences differences;

    private Plan(Schema stored, Schema current, @Nullable Form<?, ?> reader) {
        Comparison comparison = Comparison.of(stored, current, reader);
        this.stored = stored;
        this.current = current;
        this.bridges = comparison.bridges;
        this.root = bridges.get(0);
        this.differences = comparison.differences;
    }

    /** By the schemas alone. */
    public static Plan between(Schema stored, Schema current) {
        return new Plan(stored, current, null);
    }

    /** With the reader's conversions and fallbacks. They never change what opens. */
    public static Plan between(Schema stored, Form<?, ?> reader) {
        return new Plan(stored, reader.schema(), reader);
    }

    public Schema stored() {
        return stored;
    }

    /** How many pairs of types it holds. */
    public int size() {
        return bridges.size();
    }

    /** Whether the stored bytes mean the same under the current schema. */
    public boolean opens() {
        return !root.has(Bridge.Trait.CONVERTS);
    }

    /** Whether {@link #migrate} can bridge the differences. It may still refuse a value for what it holds. */
    public boolean migrates() {
        return !differences.any(Effect.REFUSES);
    }

    /** Whether it migrates, and {@code dropped} lists every removal. */
    public boolean isLossless() {
        return migrates() && !differences.any(Effect.LOSES);
    }

    /** Whether some stored value holds nothing that is refused or removed. */
    public boolean migratesAny() {
        return opens() || (root.refusal(Bridge.EVERY_TAG) == null && Survivors.exist(bridges));
    }

    /** Whether the schemas differ in names at most, so that every current value is also a stored one. */
    public boolean differsInNamesOnly() {
        return opens() && !differences.any(Effect.EXTENDS);
    }

    /** One line for each difference. */
    public List<String> differences() {
        return differences.lines();
    }

    public void requireOpens() {
        if (!opens()) {
            throw mismatch();
        }
    }

    public void requireMigrates() {
        if (!migrates()) {
            throw mismatch();
        }
    }

    public void requireLossless() {
        requireMigrates();
        if (!isLossless()) {
            throw new SchemaMismatchException(
                    this + "\nIf a removal is meant, list its name in @Serialised(dropped = ..).");
        }
    }

    /** Writes a stored value as a current one that stands alone. A plan that was made with a reader needs one. */
    public void migrate(Span value, @Nullable Form<?, ?> reader, Output out) {
        if (root.refusal(root.from.kind() == Layout.Kind.RECORD ? 0 : Bridge.EVERY_TAG) != null) {
            throw mismatch();
        }

        Migration.run(root, value, reader, out);
    }

    private SchemaMismatchException mismatch() {
        String expected = current.toString();
        String found = stored.toString();
        // A summary that is cut short may not even reach the difference.
        boolean helps = !expected.equals(found) && !expected.endsWith("...") && !found.endsWith("...");
        return new SchemaMismatchException(
                this + (helps ? "\nExpected " + expected + ",\nbut found " + found + "." : ""));
    }

    /** The outcome, then the differences. */
    @Override
    public String toString() {
        List<String> lines = differences();
        if (lines.isEmpty()) {
            return "The stored data opens as it is: there are no differences.";
        }
        String outcome = opens()
                ? "The stored data opens as it is, despite these differences:"
                : "The stored data does not open as it is, " + (migrates() ? "but migrate can" : "and migrate cannot")
                        + " bridge these differences:";
        return outcome + "\n  " + String.join("\n  ", lines);
    }
}
