package dev.serialised.evolution;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Builder;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;

/** Converts one valid value. */
final class Migration {
    private final BridgeCursor cursor;
    private final Builder builder;
    private final Output out;
    private final KeySorter sorter = new KeySorter();

    private Migration(Bridge root, Span value, Output out) {
        this.cursor = new BridgeCursor(root, value, true);
        this.builder = new Builder(out, root.to);
        this.out = out;
    }

    static void run(Bridge root, Span value, Output out) {
        new Migration(root, value, out).run();
    }

    private void run() {
        begin(out.reserveSizes(cursor.bridge().to.sizeCount()));
        while (cursor.depth() > 0) {
            if (cursor.next()) {
                begin(builder.next());
            } else {
                cursor.leave();
                builder.close();
            }
        }
    }

    /** Writes the value that the cursor stands on, or else opens it. */
    private void begin(long sizes) {
        Bridge bridge = cursor.bridge();
        long start = out.position();
        if (cursor.added() instanceof LayerBridge.Added added) {
            out.putZeros(added.zeros());
            out.putBytes(added.value(), 0, added.value().end());
        } else if (!bridge.has(Bridge.Trait.CONVERTS)) {
            start = cursor.stored.span().copyFlatTo(out, sizes);
        } else if (bridge.to.kind() == Layout.Kind.SCALAR) {
            Widening.write(cursor.stored.span(), bridge.to.scalar(), out);
        } else if (bridge.to.kind() == Layout.Kind.ENUM) {
            out.putOrdinal(
                    currentTag(bridge, cursor.stored.span().ordinal()),
                    bridge.to.definition().constructors().size());
        } else {
            int tag = cursor.enter(orderOf(bridge));
            builder.open(
                    bridge.to,
                    bridge.to.kind() == Layout.Kind.SEALED
                            ? currentTag(bridge, tag)
                            : (int) Math.min(cursor.count(), 1),
                    sizes);
            return;
        }
        builder.wrote(start);
    }

    private KeySorter.Order orderOf(Bridge bridge) {
        KeySorter.Order order =
                bridge.needsSorting() ? sorter.take(bridge, cursor.stored.span()) : KeySorter.Order.STORED;
        int repeat = order.firstRepeat();
        if (repeat != KeySorter.Order.NO_REPEAT) {
            throw refusal("its keys [" + order.storedIndex(repeat - 1) + "] and [" + order.storedIndex(repeat)
                    + "] differ only in components that " + bridge.key().to + " lacks, so one of them would be lost.");
        }
        return order;
    }

    private int currentTag(Bridge bridge, int storedTag) {
        int tag = bridge.tags[storedTag];
        if (tag == Matching.NONE) {
            String name = Text.name(
                    bridge.from.definition().constructors().get(storedTag).name());
            throw refusal("it holds the " + Alternatives.noun(bridge.to) + " " + name + ", which " + bridge.to
                    + " lacks. If it was renamed, mark its new name @Formerly(\"" + name + "\").");
        }
        return tag;
    }

    private SchemaMismatchException refusal(String reason) {
        return new SchemaMismatchException("Cannot migrate " + cursor.stored.path() + ": " + reason);
    }
}
