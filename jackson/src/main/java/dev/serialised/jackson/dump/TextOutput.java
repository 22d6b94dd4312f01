package dev.serialised.jackson.dump;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.serialised.engine.Span;
import dev.serialised.support.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * JSON text for a terminal. Jackson's generator would keep an object for each level, needs the whole of a key in memory,
 * and ends a string at 2^31 chars, so only its escaping is used.
 */
final class TextOutput implements JsonOutput, Closeable {
    /** Deeper levels stay on one line, or the spaces would grow with the square of the depth. */
    private static final int INDENTED_LEVELS = 40;

    private static final String NEW_LINE = "\n" + "  ".repeat(INDENTED_LEVELS);
    private static final int FLUSH_CHARS = 1 << 13;

    private final Writer out;
    private final boolean inOneLine;
    private final StringBuilder pending = new StringBuilder();
    private long depth;
    private boolean empty;

    TextOutput(Writer out, boolean inOneLine) {
        this.out = out;
        this.inOneLine = inOneLine;
    }

    @Override
    public void begin(boolean isArray) throws IOException {
        put(isArray ? "[" : "{");
        depth++;
        empty = true;
    }

    @Override
    public void end(boolean isArray) throws IOException {
        if (!empty) {
            breakLine(depth - 1);
        }
        empty = false;
        depth--;
        put(isArray ? "]" : "}");
    }

    @Override
    public void element() throws IOException {
        if (!empty) {
            put(",");
        }
        empty = false;
        breakLine(depth);
    }

    @Override
    public void member(String name) throws IOException {
        element();
        string(name);
        put(isIndented() ? ": " : ":");
    }

    @Override
    public void member(Span name) throws IOException {
        element();
        string(name);
        put(isIndented() ? ": " : ":");
    }

    @Override
    public void string(String text) throws IOException {
        put("\"");
        putEscaped(text);
        put("\"");
    }

    @Override
    public void string(Span text) throws IOException {
        put("\"");
        for (Utf8Pieces pieces = new Utf8Pieces(text, FLUSH_CHARS); pieces.hasNext(); ) {
            putEscaped(pieces.next());
        }
        put("\"");
    }

    @Override
    public void literal(@Nullable Object value) throws IOException {
        put(String.valueOf(value));
    }

    /** JSON allows DEL, the C1 controls and changes of direction in a string, but a terminal acts on them. */
    private void putEscaped(String text) throws IOException {
        StringBuilder escaped = new StringBuilder(text.length());
        JsonStringEncoder.getInstance().quoteAsString(text, escaped);
        put(Text.escaped(escaped.toString()));
    }

    private void put(String text) throws IOException {
        if (pending.append(text).length() >= FLUSH_CHARS) {
            drain();
        }
    }

    private boolean isIndented() {
        return !inOneLine && depth <= INDENTED_LEVELS;
    }

    private void breakLine(long level) {
        if (isIndented()) {
            pending.append(NEW_LINE, 0, 1 + 2 * (int) level);
        }
    }

    private void drain() throws IOException {
        out.append(pending);
        pending.setLength(0);
    }

    /** Ends the line but no open bracket, so that output which a fault cut short does not parse. */
    @Override
    public void close() throws IOException {
        pending.append('\n');
        drain();
    }
}
