package dev.serialised;

import dev.serialised.evolution.Plan;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.List;

/**
 * What becomes of data that was stored under one schema when it is read under another. Immutable and thread-safe.
 *
 * <p>A test can guard a type against changes that would strand its data:
 *
 * <pre>{@code
 * Compatibility.between(Schema.load(saved), OrderSerialiser.CODEC).requireLossless();
 * }</pre>
 */
public final class Compatibility {
    private final Plan plan;

    private Compatibility(Plan plan) {
        this.plan = plan;
    }

    /** Compares the writer's schema with a reader, whose {@link Converts} and {@link Fallback} count. */
    public static Compatibility between(Schema stored, Codec<?, ?> reader) {
        return new Compatibility(Plan.between(stored, Form.of(reader)));
    }

    /**
     * Compares the writer's schema with the reader's. Either may be the newer. A schema knows nothing of {@link Converts}
     * and {@link Fallback}.
     */
    public static Compatibility between(Schema stored, Schema current) {
        return new Compatibility(Plan.between(stored, current));
    }

    /** Whether data under a {@link Header#NAMED} header opens as it is, without conversion. */
    public boolean opens() {
        return plan.opens();
    }

    /**
     * Whether {@code migrate} can bridge every difference; true whenever {@link #opens()} is. It still refuses a value
     * that holds a removed constructor or constant, or two keys that would become equal.
     */
    public boolean migrates() {
        return plan.migrates();
    }

    /**
     * Whether some stored value can migrate. Where {@link #migrates()} is false, the values that hold none of the refused
     * differences still do.
     */
    public boolean migratesAny() {
        return plan.migratesAny();
    }

    /**
     * Whether it {@link #migrates()}, and each removed component, constructor and constant is either read by a conversion
     * or listed in {@link Serialised#dropped()}.
     */
    public boolean isLossless() {
        return plan.isLossless();
    }

    /**
     * One line for each difference, with its path and outcome: {@code Order.total: changed from int to long
     * (migrates)}. A very long list is cut short, and ends with a count of the rest. The wording is for people, and may
     * change.
     */
    public List<String> differences() {
        return plan.differences();
    }

    /**
     * Checks {@link #opens()}.
     *
     * @throws SchemaMismatchException with the differences, if it is false
     */
    public void requireOpens() {
        plan.requireOpens();
    }

    /**
     * Checks {@link #migrates()}.
     *
     * @throws SchemaMismatchException with the differences, if it is false
     */
    public void requireMigrates() {
        plan.requireMigrates();
    }

    /**
     * Checks {@link #isLossless()}.
     *
     * @throws SchemaMismatchException with the differences, if it is false
     */
    public void requireLossless() {
        plan.requireLossless();
    }

    /** The outcome in a sentence, then each difference on a line of its own. */
    @Override
    public String toString() {
        return plan.toString();
    }
}
