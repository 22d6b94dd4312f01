package dev.serialised.examples.calls;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

/** As much of Java's syntax as it takes to tell who calls what. */
@Serialised
public sealed interface Syntax {
    /** Counted from 1. */
    int line();

    /** A class, interface, enum or record. An anonymous one has an empty name. */
    record Type(int line, String name, List<Syntax> parts) implements Syntax {}

    /** A method, or a constructor, whose name is {@code <init>}. It spans the characters from start to end. */
    record Method(int line, int start, int end, String name, List<Syntax> parts) implements Syntax {}

    /** A call, whose line and position are those of the last character of the method's name. */
    record Call(int line, int position, Optional<Syntax> target, String method, List<Syntax> arguments)
            implements Syntax {}

    /** An identifier. */
    record Name(int line, String identifier) implements Syntax {}

    /** Anything else, by the JDK's name for its kind. */
    record Other(int line, String kind, List<Syntax> parts) implements Syntax {}
}
