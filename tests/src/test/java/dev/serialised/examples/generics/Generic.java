package dev.serialised.examples.generics;

import dev.serialised.Serialised;
import java.util.List;

final class Generic {
    private Generic() {}

    @Serialised(name = "Seq")
    sealed interface Seq<A> permits Nil, Cons {}

    record Nil<A>() implements Seq<A> {}

    record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}

    @Serialised(name = "Pair")
    record Pair<A, B>(A first, B second) {}

    @Serialised(name = "Result")
    sealed interface Result<T, E> permits Ok, Err {}

    record Ok<T, E>(T value) implements Result<T, E> {}

    record Err<V, F>(F error, String where) implements Result<V, F> {}

    @Serialised(name = "Point")
    record Point(int x, int y) {}

    @Serialised(name = "Name")
    record Name(String first, String last) {}

    static <A> Seq<A> seq(List<A> items) {
        Seq<A> seq = new Nil<>();
        for (A item : items.reversed()) {
            seq = new Cons<>(item, seq);
        }
        return seq;
    }
}
