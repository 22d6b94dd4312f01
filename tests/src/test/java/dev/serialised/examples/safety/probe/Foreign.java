package dev.serialised.examples.safety.probe;

import dev.serialised.Adapter;

/** Stands for a class of another library. Its adapters accept every stored value, and lose nothing. */
public record Foreign<T>(T content) {
    public static final class OfNest implements Adapter<Foreign<Nest>, Nest> {
        @Override
        public Nest toStored(Foreign<Nest> value) {
            return value.content();
        }

        @Override
        public Foreign<Nest> fromStored(Nest stored) {
            return new Foreign<>(stored);
        }
    }

    public static final class OfName implements Adapter<Foreign<Name>, Name> {
        @Override
        public Name toStored(Foreign<Name> value) {
            return value.content();
        }

        @Override
        public Foreign<Name> fromStored(Name stored) {
            return new Foreign<>(stored);
        }
    }
}
