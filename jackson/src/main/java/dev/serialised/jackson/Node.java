package dev.serialised.jackson;

import com.fasterxml.jackson.core.JsonTokenId;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value on a tape, with the way that leads to it. */
final class Node {
    private final Tape tape;
    private final int token;
    private final @Nullable Node parent;

    /** A member's name, or the name of the root's type. An array's element has none. */
    private final @Nullable String name;

    private final int index;
    private final boolean isKeyed;

    private Node(Tape tape, int token, @Nullable Node parent, @Nullable String name, int index, boolean isKeyed) {
        this.tape = tape;
        this.token = token;
        this.parent = parent;
        this.name = name;
        this.index = index;
        this.isKeyed = isKeyed;
    }

    static Node root(Tape tape, String typeName) {
        return new Node(tape, 0, null, typeName, 0, false);
    }

    boolean isNull() {
        return tape.id(token) == JsonTokenId.ID_NULL;
    }

    boolean isBoolean() {
        return tape.id(token) == JsonTokenId.ID_TRUE || tape.id(token) == JsonTokenId.ID_FALSE;
    }

    boolean isNumber() {
        return tape.id(token) == JsonTokenId.ID_NUMBER_INT || tape.id(token) == JsonTokenId.ID_NUMBER_FLOAT;
    }

    boolean isString() {
        return tape.id(token) == JsonTokenId.ID_STRING || tape.id(token) == JsonTokenId.ID_FIELD_NAME;
    }

    String text() {
        return tape.text(token);
    }

    /** A member's name. */
    String name() {
        return Objects.requireNonNull(name);
    }

    /** A member's name as a string of its own, with its own place in the text. */
    Node nameNode() {
        return new Node(tape, token - 1, parent, name, index, isKeyed);
    }

    Iterable<Node> elements() {
        if (tape.id(token) != JsonTokenId.ID_START_ARRAY) {
            throw expected("an array");
        }
        return () -> new Children(false, false);
    }

    /** The values of an object's members. A path shows their names as components, or else as a map's keys. */
    Iterable<Node> members(boolean areKeys) {
        if (tape.id(token) != JsonTokenId.ID_START_OBJECT) {
            throw expected("an object");
        }
        return () -> new Children(true, areKeys);
    }

    MalformedJsonException expected(String what) {
        String found = switch (tape.id(token)) {
            case JsonTokenId.ID_START_ARRAY -> "an array";
            case JsonTokenId.ID_START_OBJECT -> "an object";
            default -> isString() ? quoted(text()) : Text.name(text());
        };
        return fault("expected " + what + ", found " + found);
    }

    MalformedJsonException fault(String reason) {
        List<Node> outwards = new ArrayList<>();
        Node root = this;
        for (; root.parent != null; root = root.parent) {
            outwards.add(root);
        }
        int segments = outwards.size();
        return tape.fault(
                reason,
                token,
                Text.path(
                        root.name(),
                        segments,
                        segment -> outwards.get(segments - 1 - segment).segment()));
    }

    static String quoted(String untrusted) {
        return '"' + Text.name(untrusted.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    private String segment() {
        if (name == null) {
            return "[" + index + "]";
        }
        return isKeyed ? "[" + quoted(name) + "]" : "." + Text.name(name);
    }

    private final class Children implements Iterator<Node> {
        private final boolean areNamed;
        private final boolean areKeyed;
        private int next = token + 1;
        private int count;

        Children(boolean areNamed, boolean areKeyed) {
            this.areNamed = areNamed;
            this.areKeyed = areKeyed;
        }

        @Override
        public boolean hasNext() {
            return next < tape.after(token);
        }

        @Override
        public Node next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            String member = areNamed ? tape.text(next++) : null;
            Node child = new Node(tape, next, Node.this, member, count++, areKeyed);
            next = tape.after(next);
            return child;
        }
    }
}
