package dev.serialised.jackson.dump;

import dev.serialised.engine.Span;

/** Decodes a stored string a piece at a time, and splits it only between characters. */
public final class Utf8Pieces {
    private static final int MOST_CONTINUATION_BYTES = 3;

    private final Span string;
    private final int pieceBytes;
    private long position;

    public Utf8Pieces(Span string, int pieceBytes) {
        this.string = string;
        this.pieceBytes = pieceBytes;
        this.position = string.start();
    }

    public boolean hasNext() {
        return position < string.end();
    }

    /** The next piece, which is empty at the end. */
    public String next() {
        long start = position;
        position = Math.min(start + pieceBytes, string.end());
        long furthest = Math.min(position + MOST_CONTINUATION_BYTES, string.end());
        while (position < furthest && (string.bytes().getByte(position) & 0xc0) == 0x80) {
            position++;
        }
        return string.bytes().getString(start, position);
    }
}
