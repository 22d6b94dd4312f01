package dev.serialised.log;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.OutputLease;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Plan;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import org.jspecify.annotations.Nullable;

/** Reads the bodies that one version of the type wrote, as the codec's type. Thread-safe: a race only repeats work. */
final class Version<P> {
    private final Form<?, P> form;
    private final Schema stored;
    private final boolean isCurrent;
    private final int width;
    private volatile @Nullable Plan plan;

    Version(Form<?, P> form, Schema stored) {
        this.form = form;
        this.stored = stored;
        this.isCurrent = stored.equals(form.schema());
        this.width = stored.layout().width();
    }

    private Plan plan() {
        Plan known = plan;
        if (known == null) {
            known = Plan.between(stored, form);
            plan = known;
        }
        return known;
    }

    /** Whether the codec can read some value of this version. */
    boolean migrates() {
        return isCurrent || plan().migratesAny();
    }

    P read(Bytes bytes, long start, long end, long index) {
        if (!isCurrent && !plan().opens()) {
            return migrate(Span.of(stored.layout(), bytes, start, end), index);
        } else if (width != Layout.VARIABLE) {
            bytes.exactly(start, end, width);
        }
        return form.read(bytes, start, end);
    }

    private P migrate(Span value, long index) {
        try (OutputLease lease = OutputLease.take()) {
            plan().migrate(value, form, lease.output());
            byte[] migrated = lease.output().toArray();
            return form.read(Bytes.of(migrated), 0, migrated.length);
        } catch (SchemaMismatchException refusal) {
            SchemaMismatchException located = new SchemaMismatchException(
                    "The log's value at index " + index + " cannot be read. " + refusal.getMessage());
            located.initCause(refusal.getCause());
            throw located;
        }
    }
}
