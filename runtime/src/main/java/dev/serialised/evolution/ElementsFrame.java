package dev.serialised.evolution;

import dev.serialised.engine.Children;

/** Writes the elements of a list or set, or the entries of a map. */
final class ElementsFrame implements Migration.Frame {
    private final Bridge element;
    private final Children stored;
    private final KeySorter.Order order;
    private final int depth;
    private final long start;
    private long started;

    ElementsFrame(Bridge element, Children stored, KeySorter.Order order, int depth, long start) {
        this.element = element;
        this.stored = stored;
        this.order = order;
        this.depth = depth;
        this.start = start;
    }

    @Override
    public void resume(Migration migration) {
        boolean hasEnds = element.to.width() <= 0;
        if (hasEnds && started > 0) {
            migration.out.markEnd(start);
        }
        if (started < stored.count()) {
            long index = order.storedIndex(started++);
            migration.putOff(this);
            migration.trail.returnTo(depth);
            migration.trail.enter(0, index);
            migration.beginAlone(element, stored.get(index));
        } else if (hasEnds) {
            migration.out.putEnds(started);
        }
    }
}
