package dev.serialised.query;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Outline;
import dev.serialised.engine.Span;
import dev.serialised.engine.Tables;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Goes from match to match, parents first, and allocates nothing on the way. It keeps a stack of the parts that it has
 * still to visit, and never puts one there that cannot hold a match. A {@link Cursor} would take twice as long, since it
 * comes back to each parent.
 */
public final class Search {
    /** So many elements of a collection go on the stack at a time. */
    private static final int BATCH = 32;

    // The words of an entry. A negative index stands for the rest of a collection, and is the complement of its first.
    private static final int LEVEL = 0;
    private static final int INDEX = 1;
    private static final int SIZES = 2;
    private static final int START = 3;
    private static final int END = 4;
    private static final int WORDS = 5;

    private final Span root;
    private final long rootEnd;
    private final Bytes bytes;
    private final Outline outline;
    private final boolean isForRewrite;

    private Route[] routes = new Route[16];
    private long[] words = new long[16 * WORDS];
    private int top;

    // The value that was visited last. The root is at level 0.
    private Route route;
    private int level;
    private int tag;
    private long sizes;
    private long start;
    private long end;
    private boolean isToBeEntered;

    /** For each level on the way to that value, its index in its parent. */
    private long[] indexes = new long[16];

    /** The index at which the root's parts end, for a search of only some. */
    private long rootLimit = Long.MAX_VALUE;

    private int shallowest;

    Search(Route route, Span root, boolean isForRewrite) {
        this.root = root;
        this.rootEnd = root.end();
        this.bytes = root.bytes();
        this.outline = new Outline(bytes);
        this.isForRewrite = isForRewrite;
        this.route = route;
        push(route, 0, 0, root.sizes(), root.start(), root.end());
    }

    /** Gives {@code action} a cursor on each match. */
    public static void forEach(Form<?, ?> form, Span value, Target target, Consumer<Cursor> action) {
        Route route = target.routeThrough(form);
        Search search = route == null ? null : new Search(route, value, false);
        while (search != null && search.next()) {
            action.accept(search.cursor());
        }
    }

    /** A search of the parts from the index {@code first} up to {@code limit}. */
    static Search ofParts(Route route, Span value, long first, long limit) {
        Search search = new Search(route, value, false);
        search.rootLimit = limit;
        if (search.top > 0) {
            search.visit();
            search.enter(first);
        }
        return search;
    }

    /** Moves to the next match, if there is one. */
    boolean next() {
        try {
            if (isToBeEntered) {
                isToBeEntered = false;
                enter(0);
            }
            while (top > 0) {
                long index = visit();
                if (route.matches[tag]) {
                    isToBeEntered = true;
                    return true;
                }
                enter(index < 0 ? ~index : 0);
            }
            return false;
        } catch (MalformedDataException fault) {
            throw cursor().locate(fault);
        }
    }

    private long visit() {
        int entry = --top * WORDS;
        long index = words[entry + INDEX];
        route = routes[top];
        level = (int) words[entry + LEVEL];
        sizes = words[entry + SIZES];
        start = words[entry + START];
        end = words[entry + END];
        if (index >= 0) {
            indexes[level] = index;
            shallowest = Math.min(shallowest, level);
        }
        tag = Cursor.tagOf(route.layout, bytes, start, end);
        return index;
    }

    /** Pushes the parts of the value from the index {@code first} on, the last of them first. */
    private void enter(long first) {
        long limit = level == 0 ? rootLimit : Long.MAX_VALUE;
        if (level + 1 == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * indexes.length);
        }
        if (route.layers.length > 0) {
            Route.Turn[] turns = (isForRewrite ? route.inByteOrder : route.inDeclaredOrder)[tag];
            outline.read(route.layers[tag], route.isSealed, sizes, start, end);
            for (int i = turns.length; i != 0; ) {
                Route.Turn turn = turns[--i];
                if (turn.index() >= first && turn.index() < limit) {
                    long from = outline.startOf(turn.spot());
                    long to = outline.endOf(turn.spot(), from);
                    push(turn.route(), level + 1, turn.index(), outline.sizesOf(turn.spot(), from), from, to);
                }
            }
        } else if (route.layout.kind() != Layout.Kind.OPTIONAL) {
            enterCollection(first, limit);
        } else if (Cursor.isPresent(route.layout, bytes, start, end)) {
            pushElement(route.element(), 0, start + 1, end);
        }
    }

    private void enterCollection(long first, long limit) {
        if (isForRewrite && route.toKeys != null && route.toValues != null) {
            push(route.toValues, level, ~0L, sizes, start, end);
            route = route.toKeys;
        }
        Route element = route.element();
        int stride = route.stride;
        long table = Tables.find(bytes, start, end, stride);
        long count = Math.min(limit, Tables.count(start, table, end, stride));
        long index = Math.min(count, first + BATCH);
        if (index < count) {
            push(route, level, ~index, sizes, start, end);
        }
        long to = Tables.startOf(bytes, start, table, end, stride, index);
        while (index-- > first) {
            long from = Tables.startOf(bytes, start, table, end, stride, index);
            if (from > to) {
                Tables.endOf(bytes, start, table, end, stride, index, from);
            }
            pushElement(element, index, from, to);
            to = from;
        }
    }

    private void pushElement(Route element, long index, long from, long to) {
        push(element, level + 1, index, from, to - bytes.room(from, to, element.sizeBytes), to);
    }

    /** The entry is written whether or not it stays, since the branch could not be predicted. */
    private void push(Route part, int itsLevel, long index, long itsSizes, long from, long to) {
        if (top == routes.length) {
            routes = Arrays.copyOf(routes, 2 * top);
            words = Arrays.copyOf(words, Bytes.arrayLength(2L * top * WORDS));
        }
        int entry = top * WORDS;
        routes[top] = part;
        words[entry + LEVEL] = itsLevel;
        words[entry + INDEX] = index;
        words[entry + SIZES] = itsSizes;
        words[entry + START] = from;
        words[entry + END] = to;
        top += part.worth(from < rootEnd ? bytes.getByte(from) : 0, to - from);
    }

    /** A cursor on the value that was visited last. */
    private Cursor cursor() {
        Cursor cursor = new Cursor(root);
        while (cursor.depth() < level) {
            cursor.enter();
            cursor.seek(indexes[cursor.depth()]);
        }
        return cursor;
    }

    /** The pointer to the match. */
    @Nullable
    Object pointer() {
        return route.form.readFlat(bytes, sizes, start, end);
    }

    /** Leaves out what lies inside the match. */
    void skip() {
        isToBeEntered = false;
    }

    /** How many values lie around the match. */
    int level() {
        return level;
    }

    /** Which part of the value at this level holds the match. */
    long indexIn(int outerLevel) {
        return indexes[outerLevel + 1];
    }

    /** Whether the search has stayed inside the value at this level since {@link #startsInside} was last called. */
    boolean isStillInside(int outerLevel) {
        return shallowest > outerLevel;
    }

    /** Notes that the match lies inside the value at this level. */
    void startsInside(int outerLevel) {
        shallowest = outerLevel + 1;
    }

    /** Leaves out the values of the map at this level, whose keys are being searched. */
    void skipValues(Route map, int itsLevel) {
        for (int i = top - 1; i >= 0 && words[i * WORDS + LEVEL] >= itsLevel; i--) {
            if (routes[i].equals(map.toValues) && words[i * WORDS + LEVEL] == itsLevel) {
                // It is now an empty map.
                words[i * WORDS + END] = words[i * WORDS + START];
            }
        }
    }
}
