package dev.serialised.buffer;

import dev.serialised.Utf8;
import org.jspecify.annotations.Nullable;

/** A range of bytes as a {@link Utf8}. */
final class Utf8Slice implements Utf8 {
    private final Bytes bytes;
    private final long start;
    private final long end;

    Utf8Slice(Bytes bytes, long start, long end) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
    }

    void copyTo(Output out) {
        out.putBytes(bytes, start, end);
    }

    @Override
    public long byteSize() {
        return end - start;
    }

    @Override
    public boolean contentEquals(String text) {
        if (byteSize() < text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= 0x80) {
                return byteSize() <= (long) Utf8Encoder.MOST_BYTES_PER_CHAR * text.length()
                        && toString().equals(text);
            }
            if (bytes.getByte(start + i) != next) {
                return false;
            }
        }
        return byteSize() == text.length();
    }

    @Override
    public boolean startsWith(Utf8 prefix) {
        return prefix.byteSize() <= byteSize() && new Utf8Slice(bytes, start, start + prefix.byteSize()).equals(prefix);
    }

    @Override
    public int compareTo(Utf8 other) {
        Utf8Slice that = (Utf8Slice) other;
        return bytes.compare(start, end, that.bytes, that.start, that.end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Utf8Slice that && byteSize() == that.byteSize() && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return bytes.hash(start, end);
    }

    @Override
    public String toString() {
        return bytes.getString(start, end);
    }
}
