package dev.serialised.evolution;

import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Builder;
import dev.serialised.evolution.LayerBridge.Computed;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The share of a {@link Migration} that holds conversions. It follows the current type's forms, and writes the results. */
final class ConvertedParts {
    private record Open(Form<?, ?> form, int tag) {}

    private final Migration migration;
    private final BridgeCursor cursor;
    private final Form<?, ?> root;
    private final Builder builder;
    private final HeapMigration heap;

    /** By depth. Whatever holds a conversion was opened here. */
    private final List<Open> open = new ArrayList<>();

    ConvertedParts(Migration migration, Form<?, ?> root, Builder builder) {
        this.migration = migration;
        this.cursor = migration.cursor;
        this.root = root;
        this.builder = builder;
        this.heap = new HeapMigration(migration);
    }

    /** Writes or opens the part that the cursor stands on, if it holds a conversion. */
    boolean begin(long sizes) {
        if (cursor.origin() instanceof Computed component) {
            Open owner = open.get(cursor.depth() - 1);
            write(form(), heap.component(owner.form(), component), sizes, true);
            return true;
        }
        Bridge bridge = cursor.bridge();
        if (cursor.origin() instanceof LayerBridge.Added || !bridge.has(Bridge.Trait.RUNS_CODE)) {
            return false;
        }
        Form<?, ?> form = form().unadapted();
        int storedTag = migration.enter();
        if (bridge.sortsOnHeap() || HeapMigration.wholeOf(bridge, storedTag) != null) {
            write(form, heap.entered(form, bridge, storedTag), sizes, false);
        } else {
            open.subList(cursor.depth() - 1, open.size()).clear();
            open.add(new Open(form, migration.open(builder, bridge, storedTag, sizes)));
        }
        return true;
    }

    private Form<?, ?> form() {
        if (cursor.depth() == 0) {
            return root;
        }
        Open owner = open.get(cursor.depth() - 1);
        return owner.form().child(owner.tag(), cursor.index());
    }

    private void write(Form<?, ?> form, @Nullable Object value, long sizes, boolean isComponent) {
        try {
            builder.wrote(Unchecked.<Form<@Nullable Object, ?>>cast(form).writeFlat(builder.out(), sizes, value, 0));
        } catch (WriteFault fault) {
            if (isComponent) {
                cursor.stored.leave();
            }
            throw heap.unwritable(fault);
        }
        // The next conversion may reuse an array of this result.
        builder.out().settle();
    }
}
