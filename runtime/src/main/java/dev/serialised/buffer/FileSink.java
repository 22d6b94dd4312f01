package dev.serialised.buffer;

import dev.serialised.support.ScratchFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Streams into a file. */
final class FileSink implements Sink {
    /** Carries an {@code IOException} out through the writers, distinct from any that user code throws unchecked. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final IOException reason;

        Failure(IOException reason) {
            super(reason);
            this.reason = reason;
        }

        IOException reason() {
            return reason;
        }
    }

    private final ScratchFile file;
    private final int transferBytes;
    private long length;

    FileSink(ScratchFile file, int transferBytes) {
        this.file = file;
        this.transferBytes = transferBytes;
    }

    @Override
    public void write(byte[] bytes, int count) {
        writeAt(length, ByteBuffer.wrap(bytes, 0, count));
        length += count;
    }

    @Override
    public void write(Piece piece) {
        writeThrough(piece, new byte[(int) Math.min(transferBytes, piece.length())]);
    }

    @Override
    public void setLong(long at, long value) {
        writeAt(
                at,
                ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(0, value));
    }

    @Override
    public void read(long at, byte[] copy, int count) {
        try {
            file.read(ByteBuffer.wrap(copy, 0, count), at);
        } catch (IOException failure) {
            throw new Failure(failure);
        }
    }

    private void writeAt(long at, ByteBuffer bytes) {
        try {
            file.write(bytes, at);
        } catch (IOException failure) {
            throw new Failure(failure);
        }
    }
}
