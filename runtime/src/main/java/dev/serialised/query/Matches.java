package dev.serialised.query;

import dev.serialised.Pointer;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
import dev.serialised.write.CopyAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The pointers to the matches in a stored value. Before the first is asked for, it can be split by stored sizes. */
public final class Matches<P> implements Spliterator<P> {
    private static final long LEAST_BYTES_TO_SPLIT = 16 << 10;

    /** Beyond this a value is lopsided, and looking further for a split would take as long as the search. */
    private static final int MOST_LEVELS = 64;

    /** A whole value if {@code limit} is negative, and else its parts from the index {@code first} up to {@code limit}. */
    private record Piece(Route route, Span value, long first, long limit) {
        long byteSize() {
            return limit < 0 ? value.byteSize() : value.byteSizeOfParts(first, limit);
        }

        Search search() {
            return limit < 0 ? new Search(route, value, false) : Search.ofParts(route, value, first, limit);
        }
    }

    /** Matches that splitting has gone into. They come before the piece. */
    private List<P> ancestors = new ArrayList<>();

    private int nextAncestor;
    private Piece piece;
    private @Nullable Search search;

    private Matches(Piece piece) {
        this.piece = piece;
    }

    public static <P> Stream<P> in(Pointer<?> root, Target target) {
        StoredValue<?> value = CopyAction.sourceOf(root);
        Route route = target.routeThrough(value.form());
        return route == null
                ? Stream.empty()
                : StreamSupport.stream(new Matches<P>(new Piece(route, value.span(), 0, -1)), false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super P> action) {
        Search started = search != null ? search : piece.search();
        search = started;
        if (nextAncestor < ancestors.size()) {
            action.accept(ancestors.get(nextAncestor++));
        } else if (started.next()) {
            action.accept(Unchecked.<P>cast(started.pointer()));
        } else {
            return false;
        }
        return true;
    }

    @Override
    public @Nullable Spliterator<P> trySplit() {
        for (int level = 0;
                search == null && level < MOST_LEVELS && piece.byteSize() >= LEAST_BYTES_TO_SPLIT;
                level++) {
            if (piece.limit() - piece.first() > 1) {
                return splitOff(middle());
            } else if (!descend()) {
                break;
            }
        }
        return null;
    }

    /** Takes the parts of a whole value, or the whole of a lone part, unless there is nothing to look into. */
    private boolean descend() {
        Route route = piece.route();
        Span value = piece.value();
        Cursor inside = Cursor.inside(value);
        if (piece.limit() >= 0) {
            Route part = route.part(inside.tag(), piece.first());
            if (part != null) {
                piece = new Piece(part, value.part(piece.first()), 0, -1);
            }
            return part != null;
        } else if (inside.count() == 0) {
            return false;
        }
        if (route.matches[inside.tag()]) {
            ancestors.add(
                    Unchecked.<P>cast(route.form.readFlat(value.bytes(), value.sizes(), value.start(), value.end())));
        }
        piece = trimmed(0, inside.count());
        return true;
    }

    /** Some parts of the value, without those at either end that cannot hold a match. */
    private Piece trimmed(long first, long limit) {
        int tag = piece.value().tag();
        long from = first;
        long to = limit;
        while (to - from > 1 && piece.route().part(tag, from) == null) {
            from++;
        }
        while (to - from > 1 && piece.route().part(tag, to - 1) == null) {
            to--;
        }
        return new Piece(piece.route(), piece.value(), from, to);
    }

    /** The first index that has half of the bytes before it. */
    private long middle() {
        long half = piece.byteSize() / 2;
        long low = piece.first() + 1;
        long high = piece.limit() - 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (piece.value().byteSizeOfParts(piece.first(), middle) < half) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Spliterator<P> splitOff(long middle) {
        Matches<P> earlier = new Matches<>(trimmed(piece.first(), middle));
        earlier.ancestors = ancestors;
        ancestors = new ArrayList<>();
        piece = trimmed(middle, piece.limit());
        return earlier;
    }

    /** The number of matches is unknown, but follows the bytes. */
    @Override
    public long estimateSize() {
        return piece.byteSize();
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL | IMMUTABLE;
    }
}
