package dev.serialised.evolution;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Span;
import dev.serialised.engine.Validator;
import dev.serialised.evolution.Differences.Effect;
import dev.serialised.schema.Schema;
import java.util.Arrays;
import java.util.List;

/** How values stored under one schema are read under another. Immutable and thread-safe. */
public final class Plan {
    private final Schema stored;
    private final Schema current;
    private final Bridge root;
    private final Differences differences;

    private Plan(Schema stored, Schema current, Bridge root, Differences differences) {
        this.stored = stored;
        this.current = current;
        this.root = root;
        this.differences = differences;
    }

    public static Plan between(Schema stored, Schema current) {
        // Equality is not enough: it ignores defaults and dropped components.
        if (Arrays.equals(stored.toBytes(), current.toBytes())) {
            return new Plan(
                    stored,
                    current,
                    new Bridge(stored.layout(), current.layout(), null, Suffix.NONE),
                    new Differences());
        }
        Comparison comparison = Comparison.of(stored.layout(), current.layout());
        return new Plan(stored, current, comparison.root, comparison.differences);
    }

    /** Whether the stored bytes mean the same under the current schema. */
    public boolean opens() {
        return migrates() && !differences.any(Effect.CONVERTS);
    }

    /** Whether {@link #migrate} can bridge the differences. It may still refuse a value for what it holds. */
    public boolean migrates() {
        return !differences.any(Effect.REFUSES);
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

    /** Writes a stored value as a current one that stands alone. */
    public void migrate(Span value, Output out) {
        requireMigrates();
        // Damage that is copied raw could mean something under the current schema, and the result may replace its
        // source.
        Validator.validate(value);
        Migration.run(root, value, out);
    }

    private SchemaMismatchException mismatch() {
        return new SchemaMismatchException(this + "\nExpected " + current + ",\nbut found " + stored + ".");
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
