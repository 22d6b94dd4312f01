package dev.serialised.log;

import dev.serialised.SerialisedException;
import dev.serialised.buffer.Output;
import dev.serialised.log.frames.FrameReader;
import dev.serialised.log.frames.Frames;
import dev.serialised.log.frames.Source;
import dev.serialised.schema.Schema;
import java.io.IOException;

/**
 * Gathers frames of one version, and writes them after the file's sound ones. Whatever fails, the file holds whole frames
 * and then at most the start of one. As a source, it is the file with what has been gathered. For one thread at a time.
 */
final class Appender implements Source {
    private static final int BUFFER_BYTES = 64 << 10;

    private final LogFile file;
    private final Schema schema;
    private final int key;
    private final Frames frames = new Frames();
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int used;
    private long written;
    private boolean hasSchema;

    /** Whether the file may end in a part of a frame that was given up. */
    private boolean hasDebris;

    /** Drops the torn tail that follows what was read. */
    Appender(LogFile file, FrameReader read, Schema schema) throws IOException {
        if (!read.admits(schema.toBytes())) {
            throw new SerialisedException("By rare chance, the checksum of the schema of " + schema.layout()
                    + " is taken in this log. Rename one of its types, or start another log.");
        }
        this.file = file;
        this.schema = schema;
        this.key = Frames.keyOf(schema.toBytes());
        this.hasSchema = read.hasSchema(key);
        this.written = read.end();
        if (written < read.size()) {
            file.truncate(written);
            // Else a later crash could bring the old tail back, behind a part of a new one.
            file.force();
        }
        if (written == 0) {
            file.write(0, Frames.signature(), Frames.SIGNATURE_BYTES);
            written = Frames.SIGNATURE_BYTES;
        }
    }

    /** A schema's frame, not yet sealed. */
    static Output frameOf(Schema schema) {
        Output frame = new Output();
        frame.putZeros(Frames.HEAD_BYTES);
        frame.putBytes(schema.toBytes());
        frame.putZeros(Frames.CHECKSUM_BYTES);
        return frame;
    }

    int key() {
        return key;
    }

    /** Seals and adds a value's frame, and returns its position. After a failure, it is not added. */
    long append(Output frame) throws IOException {
        if (!hasSchema) {
            add(frameOf(schema), Frames.SCHEMA_KEY);
            hasSchema = true;
        }
        return add(frame, key);
    }

    private long add(Output frame, int itsKey) throws IOException {
        if (frame.position() > buffer.length - used) {
            flush();
        }
        long position = size();
        if (frame.position() > buffer.length) {
            addDirectly(frame.toArray(), itsKey);
        } else {
            int length = (int) frame.position();
            frame.written().copyTo(0, buffer, used, length);
            frames.seal(buffer, used, length, position, itsKey);
            used += length;
        }
        return position;
    }

    private void addDirectly(byte[] frame, int itsKey) throws IOException {
        frames.seal(frame, 0, frame.length, written, itsKey);
        hasDebris = true;
        file.write(written, frame, frame.length);
        hasDebris = false;
        written += frame.length;
    }

    /**
     * After a failure the frames stay, and the next attempt writes the same bytes in the same place. Cutting them off would
     * not do, since a reader may have mapped those that got through.
     */
    void flush() throws IOException {
        if (hasDebris) {
            file.truncate(written);
            hasDebris = false;
        }
        if (used > 0) {
            file.write(written, buffer, used);
            written += used;
            used = 0;
        }
    }

    /** Where the frames end that are in the file. */
    long written() {
        return written;
    }

    @Override
    public long size() {
        return written + used;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int fromFile = (int) Math.max(0, Math.min(length, written - position));
        int count = fromFile == 0 ? 0 : file.read(position, target, offset, fromFile);
        if (count < fromFile || count == length) {
            return count;
        }
        System.arraycopy(buffer, (int) (position + count - written), target, offset + count, length - count);
        return length;
    }
}
