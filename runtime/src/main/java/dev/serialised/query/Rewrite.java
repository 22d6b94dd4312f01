package dev.serialised.query;

import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.engine.Span;
import dev.serialised.form.KeyedForm;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
import dev.serialised.write.CopyAction;
import dev.serialised.write.EachAction;
import dev.serialised.write.SpliceAction;
import dev.serialised.write.ViaAction;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One run of a rewrite. It searches ahead to the next match that is replaced. Only the values around that match are taken
 * apart, so whatever holds no replacement is copied raw.
 */
public final class Rewrite {
    private final Request request;
    private final Search search;

    /** The match that the search stands on, until it is replaced. */
    private @Nullable Object match;

    private boolean isOver;

    private record Request(Target target, Predicate<Object> test, Function<Object, ? extends Serialising<?>> replace) {
        Serialising<?> process(StoredValue<?> value) {
            Route route = target.routeThrough(value.form());
            return route == null
                    ? new CopyAction<>(value)
                    : (Serialising<Object>) () -> Unchecked.cast(new Rewrite(this, route, value).ofRoot(route, value));
        }
    }

    private Rewrite(Request request, Route route, StoredValue<?> root) {
        this.request = request;
        this.search = new Search(route, root.span(), true);
    }

    public static <T, P> Serialising<T> of(
            Pointer<T> root,
            Target target,
            Predicate<? super P> test,
            Function<? super P, ? extends Serialising<?>> replace) {
        Request request = new Request(
                target,
                Unchecked.cast(Objects.requireNonNull(test, "test")),
                Unchecked.cast(Objects.requireNonNull(replace, "replacement")));
        return Unchecked.cast(request.process(CopyAction.sourceOf(root)));
    }

    private Serialising<?> ofRoot(Route route, StoredValue<?> root) {
        return hasMatch()
                ? ViaAction.converting(root.form(), aroundMatch(0, route, root.span()))
                : new CopyAction<>(root);
    }

    private boolean hasMatch() {
        while (match == null && !isOver) {
            isOver = !search.next();
            Object found = isOver ? null : search.pointer();
            match = found != null && request.test().test(found) ? found : null;
        }
        return match != null;
    }

    private boolean hasMatchInside(int level) {
        return hasMatch() && search.isStillInside(level);
    }

    /** The process for the value at this level on the way to the match, or for the match itself. */
    private Serialising<?> aroundMatch(int level, Route route, Span value) {
        if (level == search.level()) {
            Object found = Objects.requireNonNull(match);
            match = null;
            search.skip();
            search.startsInside(level - 1);
            return ViaAction.fitting(route.form, request.replace().apply(found));
        }
        search.startsInside(level);
        boolean isInKey =
                route.form instanceof KeyedForm<?, ?> && (!route.form.isMap() || search.indexIn(level + 1) == 0);
        return ViaAction.fitting(route.form, isInKey ? sortedAgain(level, route, value) : spliced(level, route, value));
    }

    private Serialising<?> spliced(int level, Route route, Span value) {
        return new SpliceAction<>(value, () -> {
            if (!hasMatchInside(level)) {
                return null;
            }
            long index = search.indexIn(level);
            Route part = Objects.requireNonNull(route.part(value.tag(), index));
            return SpliceAction.Change.replace(value.placeOf(index), aroundMatch(level + 1, part, value.part(index)));
        });
    }

    /** A key changes, so the writer must compare them all. It takes a map's values afterwards, each with a search of its own. */
    private Serialising<?> sortedAgain(int level, Route route, Span collection) {
        boolean isMap = route.form.isMap();
        Route element = Objects.requireNonNull(route.part(0, 0));
        Route toKey = isMap ? Objects.requireNonNull(element.part(0, 0)) : element;
        search.skipValues(route, level);
        return EachAction.ofStored(
                new StoredValue<>(route.form, collection),
                (index, key) -> hasMatchInside(level) && search.indexIn(level) == index
                        ? aroundMatch(level + (isMap ? 2 : 1), toKey, key.span())
                        : new CopyAction<>(key),
                request::process);
    }
}
