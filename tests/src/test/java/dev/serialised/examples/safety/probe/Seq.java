package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;

@Serialised(editable = true)
public sealed interface Seq<A> {
    record Nil<A>() implements Seq<A> {}

    record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}
}
