package dev.serialised.evolution;

import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.evolution.Bridge.Trait;
import dev.serialised.evolution.LayerBridge.Computed;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Migrates a value onto the heap, from its leaves up and on a stack of its own. A conversion inside another's argument hands
 * its result on as an object, so no depth of nesting recurses or copies bytes twice.
 */
final class HeapMigration {
    /** A value, or the arguments of a conversion, half gathered. */
    private static final class Frame {
        final Form<?, ?> form;
        final Bridge bridge;
        final int tag;
        final @Nullable Computed call;
        final @Nullable Object[] parts;
        int index;

        Frame(Form<?, ?> form, Bridge bridge, int tag, @Nullable Computed call, long count) {
            this.form = form;
            this.bridge = bridge;
            this.tag = tag;
            this.call = call;
            this.parts = new Object[Bytes.arrayLength(count)];
        }

        Converter converter(Computed computed) {
            return form.unadapted().converters().get(computed.converter());
        }

        Form<?, ?> formOfPart() {
            return call == null
                    ? form.child(tag, index)
                    : Objects.requireNonNull(
                            converter(call).parameters.get(index).type());
        }
    }

    private final Migration migration;
    private final BridgeCursor cursor;
    private final Deque<Frame> open = new ArrayDeque<>();

    HeapMigration(Migration migration) {
        this.migration = migration;
        this.cursor = migration.cursor;
    }

    static @Nullable Computed wholeOf(Bridge bridge, int storedTag) {
        LayerBridge layer = bridge.layers.length > 0 ? bridge.layers[storedTag] : null;
        return layer == null ? null : layer.whole();
    }

    /** The component that the cursor stands on, in a value of this form. */
    @Nullable
    Object component(Form<?, ?> owner, Computed component) {
        openCall(owner, component);
        return run();
    }

    /** The value that the cursor has just entered, and then leaves. */
    @Nullable
    Object entered(Form<?, ?> form, Bridge bridge, int storedTag) {
        openValue(form, bridge, storedTag);
        return run();
    }

    private void openCall(Form<?, ?> owner, Computed component) {
        cursor.enterArguments(component);
        open.push(new Frame(owner, cursor.bridge(), 0, component, cursor.count()));
    }

    private void openValue(Form<?, ?> form, Bridge bridge, int storedTag) {
        Computed whole = wholeOf(bridge, storedTag);
        int tag = whole != null ? 0 : migration.currentTag(bridge, storedTag);
        open.push(new Frame(form, bridge, tag, whole, cursor.count()));
    }

    private @Nullable Object run() {
        while (true) {
            Frame frame = open.element();
            if (cursor.next()) {
                frame.index = (int) cursor.index();
                begin(frame);
                continue;
            }
            cursor.leave();
            Object value = finish(open.pop());
            if (open.isEmpty()) {
                return value;
            }
            open.element().parts[open.element().index] = value;
        }
    }

    private void begin(Frame frame) {
        Bridge bridge = cursor.bridge();
        boolean isAdded = cursor.origin() instanceof LayerBridge.Added;
        if (cursor.origin() instanceof Computed component) {
            openCall(frame.form, component);
        } else if (cursor.origin() instanceof LayerBridge.Unconverted argument) {
            Span value = cursor.stored.span();
            frame.parts[frame.index] =
                    argument.form(value.layout()).readFlat(value.bytes(), value.sizes(), value.start(), value.end());
        } else if (!isAdded && bridge.has(Trait.RUNS_CODE)) {
            openValue(frame.formOfPart(), bridge, migration.enter());
        } else {
            Form<?, ?> form = frame.formOfPart();
            Span value = isAdded || bridge.has(Trait.CONVERTS) ? migrated(form.layout()) : cursor.stored.span();
            try {
                frame.parts[frame.index] = form.loadFlat(value.bytes(), value.sizes(), value.start(), value.end(), 0);
            } catch (RuntimeException failure) {
                throw failed("deserialising it for a conversion", failure);
            }
        }
    }

    private Span migrated(Layout type) {
        try (OutputLease lease = OutputLease.take()) {
            migration.write(type, null, lease.output());
            return Span.of(type, lease.output().toArray());
        }
    }

    private @Nullable Object finish(Frame frame) {
        Computed call = frame.call;
        if (call == null) {
            @Nullable
            Object[] parts = frame.bridge.sortsOnHeap() && frame.parts.length > 1 ? sorted(frame) : frame.parts;
            try {
                return frame.form.assemble(frame.tag, parts);
            } catch (RuntimeException failure) {
                throw failed("deserialising it for a conversion", failure);
            }
        }
        Converter converter = frame.converter(call);
        boolean isWhole = call.index() == Converter.WHOLE;
        try {
            Object result = converter.convert(frame.parts);
            return isWhole ? frame.form.fromUnadapted(Objects.requireNonNull(result, "it returned null")) : result;
        } catch (Exception failure) {
            if (!isWhole) {
                cursor.stored.leave();
            }
            throw failed(converter.method, failure);
        }
    }

    /** The elements or entries by their new keys, none of which may repeat. */
    private @Nullable Object[] sorted(Frame frame) {
        boolean isMap = frame.bridge.to.kind() == Layout.Kind.MAP;
        Form<?, ?> keyForm = isMap ? frame.form.child(0, 0).child(0, 0) : frame.form.child(0, 0);
        Map<Span, Integer> indexes = new TreeMap<>(Keys::compare);
        for (int index = 0; index < frame.parts.length; index++) {
            Object item = frame.parts[index];
            try {
                Span key = keyForm.encode(isMap && item instanceof Map.Entry<?, ?> entry ? entry.getKey() : item);
                Integer earlier = indexes.put(key, index);
                if (earlier != null) {
                    throw migration.equalKeys(frame.bridge, earlier, index);
                }
            } catch (WriteFault fault) {
                throw unwritable(fault);
            }
        }
        return indexes.values().stream().map(index -> frame.parts[index]).toArray();
    }

    SchemaMismatchException unwritable(WriteFault fault) {
        return migration.refusal(
                String.valueOf(fault.atRoot("a conversion's result").getMessage()));
    }

    private SchemaMismatchException failed(String what, Exception cause) {
        String reason = cause instanceof SerialisedException
                ? ": " + cause.getMessage()
                : " with " + Text.name(cause.toString());
        SchemaMismatchException refusal = migration.refusal(what + " failed" + reason);
        refusal.initCause(cause);
        return refusal;
    }
}
