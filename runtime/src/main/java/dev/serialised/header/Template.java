package dev.serialised.header;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A header's bytes, all but the body's length. */
public final class Template {
    static final int NO_LENGTH = -1;

    private final byte[] header;
    private final Bytes comparable;
    private final int lengthAt;

    Template(byte[] header, int lengthAt) {
        this.header = header;
        this.comparable = Bytes.of(header);
        this.lengthAt = lengthAt;
    }

    public int length() {
        return header.length;
    }

    /** Starts an empty output with the header. */
    public void begin(Output out) {
        out.putBytes(header);
    }

    /** Fills in the length, once the body is written. */
    public void end(Output out) {
        if (lengthAt != NO_LENGTH) {
            out.setSize(lengthAt, header.length);
        }
    }

    /** Replaces a file, atomically, with this header and what {@code body} writes. */
    public void toFile(Path file, Consumer<Output> body) throws IOException {
        Output.toFile(file, out -> {
            begin(out);
            body.accept(out);
            end(out);
        });
    }

    /** The header of a body whose length is known. */
    public byte[] forBody(long bodyLength) {
        byte[] complete = header.clone();
        if (lengthAt != NO_LENGTH) {
            Bytes.of(complete).set(lengthAt, Long.BYTES, bodyLength);
        }
        return complete;
    }

    /** Whether the bytes are this header and a whole body. */
    boolean starts(Bytes bytes) {
        long start = bytes.start();
        long bodyLength = bytes.end() - start - header.length;
        if (bodyLength < 0) {
            return false;
        }
        if (lengthAt == NO_LENGTH) {
            return matches(bytes, 0, header.length);
        }
        return bytes.getLong(start + lengthAt) == bodyLength
                && matches(bytes, 0, lengthAt)
                && matches(bytes, lengthAt + Long.BYTES, header.length);
    }

    private boolean matches(Bytes bytes, int from, int to) {
        return bytes.compare(bytes.start() + from, bytes.start() + to, comparable, from, to) == 0;
    }
}
