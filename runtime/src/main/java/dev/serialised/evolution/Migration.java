package dev.serialised.evolution;

import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Builder;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.engine.Validator;
import dev.serialised.evolution.Bridge.Trait;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Validates and converts one value, from bytes to bytes. What a user's conversion reads or gives goes by way of the heap.
 *
 * <p>Even what is copied raw is validated: damage could mean something under the current schema, and the result may replace
 * its source.
 */
final class Migration {
    final BridgeCursor cursor;
    private @Nullable KeySorter sorter;

    /** Sorting and a user's code need a valid value. Any other is validated on the way, which spares a pass. */
    private final boolean validates;

    private Migration(Bridge root, Span value) {
        this.validates = !root.has(Trait.HOLDS_UNSORTED) && !root.has(Trait.RUNS_CODE);
        this.cursor = new BridgeCursor(root, value, true);
    }

    /** The reader is the form that the plan was made for, or one of the same type. */
    static void run(Bridge root, Span value, @Nullable Form<?, ?> reader, Output out) {
        Migration migration = new Migration(root, value);
        if (!migration.validates) {
            Validator.validate(value);
        }
        try {
            migration.write(root.to, root.has(Trait.RUNS_CODE) ? reader : null, out);
        } catch (MalformedDataException | SchemaMismatchException fault) {
            if (migration.validates) {
                // It finds the first damage, which comes before a refusal, and its whole path.
                Validator.validate(value);
            }
            throw fault;
        }
    }

    /** Writes the part that the cursor stands on, so that it stands alone. It needs its form if it runs a user's code. */
    void write(Layout type, @Nullable Form<?, ?> form, Output out) {
        Builder builder = new Builder(out, type);
        ConvertedParts converted = form == null ? null : new ConvertedParts(this, form, builder);
        int outside = cursor.depth();
        long sizes = out.reserveSizes(type.sizeCount());
        while (true) {
            if (converted == null || !converted.begin(sizes)) {
                begin(builder, sizes);
            }
            while (cursor.depth() > outside && !cursor.next()) {
                cursor.leave();
                builder.close();
            }
            if (cursor.depth() == outside) {
                return;
            }
            sizes = builder.next();
        }
    }

    /** Writes the value that the cursor stands on, or else opens it. */
    private void begin(Builder builder, long sizes) {
        Output out = builder.out();
        Bridge bridge = cursor.bridge();
        Cursor stored = cursor.stored;
        long start = out.position();
        if (cursor.origin() instanceof LayerBridge.Added added) {
            out.putZeros(added.zeros());
            out.putBytes(added.value(), 0, added.value().end());
        } else if (!bridge.has(Trait.CONVERTS)) {
            validatePart();
            if (bridge.from.isFlattened()) {
                start = stored.span().copyFlatTo(out, sizes);
            } else {
                out.putBytes(stored.bytes(), stored.start(), stored.end());
            }
        } else if (requireBridged().to.kind() == Layout.Kind.SCALAR) {
            validatePart();
            Widening.write(stored.span(), bridge.to.scalar(), out);
        } else if (bridge.to.kind() == Layout.Kind.ENUM) {
            out.putOrdinal(
                    currentTag(bridge, stored.span().ordinal()),
                    bridge.to.definition().constructors().size());
        } else {
            int storedTag = enter();
            open(builder, bridge, storedTag, sizes);
            if (validates && !bridge.wraps) {
                validateUnvisited(bridge, storedTag);
            }
            return;
        }
        builder.wrote(start);
    }

    private void validatePart() {
        Cursor stored = cursor.stored;
        if (!validates || stored.layout().acceptsAnyBits()) {
            return;
        } else if (stored.layout().kind() == Layout.Kind.SCALAR) {
            ScalarKind.of(stored.layout().scalar()).check(stored.bytes(), stored.start(), stored.end());
        } else {
            Validator.validate(stored.span());
        }
    }

    /** What the walk through the value that was just entered will not see: removed components, and the order of keys. */
    private void validateUnvisited(Bridge bridge, int storedTag) {
        if (bridge.layers.length > 0) {
            List<Integer> skipped =
                    Objects.requireNonNull(bridge.layers[storedTag]).skipped();
            for (int at = 0; at < skipped.size(); at++) {
                cursor.moveTo(skipped.get(at));
                validatePart();
            }
        } else if (Keys.areIn(bridge.from)) {
            Span keyed = cursor.stored.collection();
            Keys.checkOrder(bridge.from, keyed.bytes(), keyed.start(), keyed.end());
        }
    }

    /** Starts the current value for the one that was just entered, and returns its tag. */
    int open(Builder builder, Bridge bridge, int storedTag, long sizes) {
        int tag = currentTag(bridge, storedTag);
        builder.open(bridge.to, bridge.layers.length > 0 ? tag : (int) Math.min(cursor.count(), 1), sizes);
        return tag;
    }

    /** Enters the value that the cursor stands on, and returns its stored tag. */
    int enter() {
        Bridge bridge = requireBridged();
        if (!bridge.needsSorting()) {
            return cursor.enter(KeySorter.Order.STORED);
        }
        sorter = sorter != null ? sorter : new KeySorter();
        KeySorter.Order order = sorter.take(bridge, cursor.stored.span());
        int repeat = order.firstRepeat();
        if (repeat != KeySorter.Order.NO_REPEAT) {
            throw equalKeys(bridge, order.storedIndex(repeat - 1), order.storedIndex(repeat));
        }
        return cursor.enter(order);
    }

    private Bridge requireBridged() {
        Supplier<String> difference = cursor.bridge().refusal(Bridge.EVERY_TAG);
        if (difference != null) {
            throw unbridged(difference);
        }
        return cursor.bridge();
    }

    /** It is 0 for a container. */
    int currentTag(Bridge bridge, int storedTag) {
        int tag = bridge.tags.length == 0 ? 0 : bridge.tags[storedTag];
        if (tag != Matching.NONE) {
            return tag;
        }
        Supplier<String> difference = bridge.refusal(storedTag);
        if (difference != null) {
            throw unbridged(difference);
        }
        String name =
                Text.name(bridge.from.definition().constructors().get(storedTag).name());
        throw refusal("it holds the " + Alternatives.noun(bridge.to) + " " + name + ", which " + bridge.to
                + " lacks. If it was renamed, mark its new name @Formerly(\"" + name + "\").");
    }

    SchemaMismatchException equalKeys(Bridge collection, long first, long second) {
        Bridge key = collection.key();
        String how = key.has(Trait.RUNS_CODE)
                ? "are converted to the same " + key.to
                : "differ only in " + (key.has(Trait.DROPS) ? "components" : "alternatives") + " that " + key.to
                        + " lacks";
        return refusal("its keys [" + first + "] and [" + second + "] " + how + ", so one of them would be lost.");
    }

    private SchemaMismatchException unbridged(Supplier<String> difference) {
        return refusal("it holds a difference that migrate cannot bridge:\n  " + difference.get());
    }

    SchemaMismatchException refusal(String reason) {
        return new SchemaMismatchException("Cannot migrate " + cursor.stored.path() + ": " + reason);
    }
}
