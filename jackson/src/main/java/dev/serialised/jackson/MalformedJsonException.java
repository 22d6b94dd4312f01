package dev.serialised.jackson;

import dev.serialised.SerialisedException;

/** The input is not JSON, or not the JSON of any value of the type. */
public final class MalformedJsonException extends SerialisedException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;
    private final String path;

    MalformedJsonException(String reason, int line, int column, String path) {
        super(reason + " (at line " + line + ", column " + column + (path.isEmpty() ? "" : ", in " + path) + ")");
        this.line = line;
        this.column = column;
        this.path = path;
    }

    /** The line of the fault, from 1. It is below 1 if the parser reads no text. */
    public int line() {
        return line;
    }

    /** The column of the fault, from 1. */
    public int column() {
        return column;
    }

    /** The faulty part, such as {@code Order.lines[3].sku}. It is empty for a fault of syntax. */
    public String path() {
        return path;
    }
}
