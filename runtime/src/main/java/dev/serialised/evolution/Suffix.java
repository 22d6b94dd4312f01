package dev.serialised.evolution;

import dev.serialised.support.Text;
import java.util.function.Supplier;

/** Part of a path. It is printed only for a difference that is listed, since escaping a name takes time. */
record Suffix(Supplier<String> printed) {
    static final Suffix NONE = new Suffix(() -> "");
    static final Suffix ELEMENT = new Suffix(() -> "[]");

    /** This suffix, and then into the member of this name. */
    Suffix into(Members members, int index) {
        String name = members.get(index).name();
        return new Suffix(() -> printed.get() + "." + Text.name(name));
    }
}
