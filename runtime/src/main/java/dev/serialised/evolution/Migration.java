package dev.serialised.evolution;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Children;
import dev.serialised.engine.Span;
import dev.serialised.engine.Trail;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import java.util.ArrayDeque;
import java.util.Deque;

/** Converts one valid value. It keeps its own stack, so depth is no limit. */
final class Migration {
    /** In place of a position, where no size is stored. */
    static final long NO_SIZE = -1;

    /** Work that is put off. It does one step, and first puts itself off again if more remain. */
    interface Frame {
        void resume(Migration migration);
    }

    private record PendingSize(long at, long start) implements Frame {
        @Override
        public void resume(Migration migration) {
            migration.out.setSize(at, start);
        }
    }

    final Output out;

    /** The way through the stored value, for messages. */
    final Trail trail;

    private final Deque<Frame> open = new ArrayDeque<>();
    private final KeySorter sorter = new KeySorter();

    private Migration(Layout stored, Output out) {
        this.out = out;
        this.trail = new Trail(stored);
    }

    static void run(Bridge root, Span value, Output out) {
        Migration migration = new Migration(root.from, out);
        migration.beginAlone(root, value);
        while (!migration.open.isEmpty()) {
            migration.open.pop().resume(migration);
        }
    }

    void putOff(Frame frame) {
        open.push(frame);
    }

    /** Begins a value that is not flattened into a layer. */
    void beginAlone(Bridge bridge, Span value) {
        begin(bridge, value, out.reserveSizes(bridge.to.sizeCount()), NO_SIZE);
    }

    /**
     * Writes the start of a value, and puts off its parts.
     *
     * @param sizes where a record's own sizes go
     * @param lastSize where the size of the value's last slot goes, or {@link #NO_SIZE}
     */
    void begin(Bridge bridge, Span value, long sizes, long lastSize) {
        if (!bridge.has(Bridge.Trait.CONVERTS)) {
            long lastSlot = value.copyFlatTo(out, sizes);
            if (lastSize != NO_SIZE) {
                out.setSize(lastSize, lastSlot);
            }
            return;
        }
        if (lastSize != NO_SIZE && bridge.to.kind() != Layout.Kind.RECORD) {
            putOff(new PendingSize(lastSize, out.position()));
        }
        switch (bridge.to.kind()) {
            case SCALAR -> Widening.write(value, bridge.to.scalar(), out);
            case ENUM ->
                out.putOrdinal(
                        currentTag(bridge, value.ordinal()),
                        bridge.to.definition().constructors().size());
            case RECORD -> putOff(new ComponentsFrame(bridge, Children.of(value), trail.depth(), sizes, lastSize));
            case SEALED -> beginConstructor(bridge, Children.of(value));
            case OPTIONAL -> beginOptional(bridge, value);
            case LIST, SET, MAP -> beginCollection(bridge, value);
        }
    }

    private void beginConstructor(Bridge bridge, Children components) {
        int tag = currentTag(bridge, components.tag());
        out.putTag(tag);
        long sizes = out.reserveSizes(bridge.to.layer(tag).sizeCount());
        putOff(new ComponentsFrame(bridge, components, trail.depth(), sizes, NO_SIZE));
    }

    /** The recursion ends within the limit on nesting, since the parts of every other kind are put off. */
    private void beginOptional(Bridge bridge, Span value) {
        Span content = value;
        if (!bridge.wraps()) {
            Children stored = Children.of(value);
            if (stored.count() == 0) {
                out.putZeros(Math.max(bridge.to.width(), 0));
                return;
            }
            trail.enter(0, 0);
            content = stored.get(0);
        }
        out.putBoolean(true);
        beginAlone(bridge.content(), content);
    }

    private void beginCollection(Bridge bridge, Span value) {
        KeySorter.Order order = bridge.needsSorting() ? sorter.take(bridge, value) : KeySorter.Order.STORED;
        int repeat = order.firstRepeat();
        if (repeat != KeySorter.Order.NO_REPEAT) {
            throw new SchemaMismatchException("Cannot migrate " + trail + ": its keys [" + order.storedIndex(repeat - 1)
                    + "] and [" + order.storedIndex(repeat) + "] differ only in components that " + bridge.key().to
                    + " lacks, so one of them would be lost.");
        }
        putOff(new ElementsFrame(bridge.content(), Children.of(value), order, trail.depth(), out.position()));
    }

    private int currentTag(Bridge bridge, int storedTag) {
        int tag = bridge.tags[storedTag];
        if (tag == Matching.NONE) {
            String name = bridge.from.definition().constructors().get(storedTag).name();
            throw new SchemaMismatchException("Cannot migrate " + trail + ": it holds the "
                    + Alternatives.noun(bridge.to) + " " + Text.name(name) + ", which " + bridge.to
                    + " lacks. If it was renamed, mark its new name @Formerly(\"" + Text.name(name) + "\").");
        }
        return tag;
    }
}
