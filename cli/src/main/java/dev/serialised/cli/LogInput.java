package dev.serialised.cli;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Span;
import dev.serialised.log.frames.FrameReader;
import dev.serialised.log.frames.Frames;
import dev.serialised.log.frames.Source;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;

/** A log that stands at one value at a time. Each value has the type of the version that wrote it. */
final class LogInput {
    private final Bytes bytes;
    private final FrameReader frames;
    private final Set<Integer> versions = new HashSet<>();

    private record Mapping(Bytes bytes) implements Source {
        @Override
        public long size() {
            return bytes.end();
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) {
            bytes.copyTo(position, target, offset, length);
            return length;
        }
    }

    /** Stands before the first value. */
    LogInput(Bytes bytes) {
        this.bytes = bytes;
        try {
            this.frames = new FrameReader(new Mapping(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    boolean advance() {
        try {
            boolean hasValue = frames.next();
            if (hasValue) {
                versions.add(frames.key());
            }
            return hasValue;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Goes through all the values, and returns the type of the last. */
    Schema lastSchema() {
        while (advance()) {}
        if (count() == 0) {
            throw new Failure(Exit.TROUBLE, "the log has no values, and so no type");
        }
        return schema();
    }

    /** Where the value's frame starts. */
    long start() {
        return frames.start();
    }

    /** Where it ends; after the last value, where the sound frames do. */
    long end() {
        return frames.end();
    }

    Schema schema() {
        return frames.schema();
    }

    Span value() {
        return Span.of(schema().layout(), bytes, start() + Frames.HEAD_BYTES, end() - Frames.CHECKSUM_BYTES);
    }

    /** How many values have been met. */
    long count() {
        return frames.count();
    }

    /** How many versions those were of. */
    int versionCount() {
        return versions.size();
    }

    /** Says what lies between the value before and this one's body. */
    void explainHead(HexLines hex) throws IOException {
        if (hex.position() == 0) {
            hex.range(0, Frames.MAGIC_BYTES, HexLines.Role.TYPE, "magic number: SRLG");
            hex.number(Frames.MAGIC_BYTES, 1, "version of the log's format");
        }
        while (hex.position() < start()) {
            hex.range(
                    hex.position(),
                    hex.position() + bytes.getInt(hex.position()),
                    HexLines.Role.TYPE,
                    "frame of a schema");
        }
        hex.number(start(), Integer.BYTES, "length of the frame at index " + (count() - 1));
        hex.range(hex.position(), start() + Frames.HEAD_BYTES, HexLines.Role.TYPE, "mark");
    }

    void explainChecksum(HexLines hex) throws IOException {
        hex.range(end() - Frames.CHECKSUM_BYTES, end(), HexLines.Role.SIZE, "checksum");
    }
}
