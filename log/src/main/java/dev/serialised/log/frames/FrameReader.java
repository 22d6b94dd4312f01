package dev.serialised.log.frames;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.log.DamagedLogException;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes through a log's values, checks every frame, and tells a torn tail from damage. For one thread at a time. */
public final class FrameReader {
    private static final int WINDOW_BYTES = 64 << 10;

    // What an examination gives, unless it is the position of the first byte that must be wrong.
    private static final long SOUND = -1;
    private static final long CUT_SHORT = Long.MAX_VALUE;

    private final Window window;
    private final Frames frames = new Frames();
    private final Map<Integer, Schema> schemas = new HashMap<>();

    private long start;
    private long end;
    private long count;

    // Of the frame that was examined last.
    private int length;
    private int key;

    // Of the last value. Most have the schema of the one before.
    private int valueKey = Frames.SCHEMA_KEY;
    private @Nullable Schema schema;

    public FrameReader(Source source) throws IOException {
        window = new Window(source, WINDOW_BYTES);
        window.reset();
    }

    /** Takes a schema as stored, in case its frame is damaged. */
    public void assume(Schema known) {
        schemas.put(Frames.keyOf(known.toBytes()), known);
    }

    /** Lets {@link #next()} see what has been appended since. */
    public void refresh() throws IOException {
        window.reset();
        if (size() < end) {
            throw new DamagedLogException("the file has shrunk from " + end + " bytes", count, size());
        }
    }

    /**
     * Moves to the next value, unless the file ends or only a torn tail follows.
     *
     * @throws MalformedDataException if the file is no log
     * @throws DamagedLogException if anything else follows
     */
    public boolean next() throws IOException {
        if (end == 0 && !readSignature()) {
            return false;
        }
        while (isFrameNext()) {
            if (key == Frames.SCHEMA_KEY) {
                readSchema();
                end += length;
                continue;
            }
            if (key != valueKey) {
                valueKey = key;
                schema = schemas.get(key);
            }
            start = end;
            end += length;
            count++;
            return true;
        }
        return false;
    }

    /**
     * Returns whether the signature is whole.
     *
     * @throws MalformedDataException if the file is no log
     */
    public boolean readSignature() throws IOException {
        byte[] found = window.toArray(0, (int) Math.min(size(), Frames.SIGNATURE_BYTES));
        int wrong = Arrays.mismatch(found, Frames.signature());
        if (wrong < 0) {
            end = Frames.SIGNATURE_BYTES;
            return true;
        } else if (window.isZeroFrom(wrong)) {
            return false;
        } else if (wrong < Frames.MAGIC_BYTES) {
            throw new MalformedDataException(0, "Not a log: expected the magic number SRLG");
        }
        int version = Byte.toUnsignedInt(found[wrong]);
        throw new MalformedDataException(
                wrong,
                "expected a log of version 1, found version " + version
                        + (version > 0 ? ": upgrade serialised-log to read it" : ""));
    }

    private boolean isFrameNext() throws IOException {
        for (boolean isSecondLook = false; ; isSecondLook = true) {
            long wrong = examine(end);
            if (wrong == SOUND || window.isZeroFrom(wrong)) {
                return wrong == SOUND;
            } else if (isSecondLook) {
                throw damage(
                        wrong < end + Frames.HEAD_BYTES
                                ? "a frame's length and mark do not agree"
                                : "a frame's checksum is wrong");
            }
            // A writer may have replaced a torn tail while it was being read.
            refresh();
        }
    }

    private long examine(long at) throws IOException {
        if (size() - at < Frames.HEAD_BYTES) {
            return CUT_SHORT;
        }
        length = window.getInt(at);
        key = window.getInt(at + Integer.BYTES) ^ frames.check(at, length);
        if (length < Frames.OVERHEAD || (key != valueKey && key != Frames.SCHEMA_KEY && !schemas.containsKey(key))) {
            return at + Frames.HEAD_BYTES - 1;
        } else if (size() - at < length) {
            return CUT_SHORT;
        }
        long checksumAt = at + length - Frames.CHECKSUM_BYTES;
        int difference = window.checksum(at, checksumAt) ^ window.getInt(checksumAt);
        return difference == 0 ? SOUND : checksumAt + Integer.numberOfTrailingZeros(difference) / Byte.SIZE;
    }

    private void readSchema() throws IOException {
        byte[] saved =
                window.toArray(end + Frames.HEAD_BYTES, Math.min(length - Frames.OVERHEAD, Limits.HEADER_BYTES + 1));
        int itsKey = Frames.keyOf(saved);
        if (!admits(saved)) {
            throw damage("a schema has a key that is taken");
        }
        try {
            schemas.putIfAbsent(itsKey, Schema.from(saved));
        } catch (MalformedDataException fault) {
            throw damage("a schema cannot be read: " + fault.reason());
        }
    }

    private DamagedLogException damage(String reason) {
        return new DamagedLogException(reason, count, end);
    }

    /** Moves to the next sound frame after a failure of {@link #next()}, or to the end if there is none. */
    public boolean skipDamage() throws IOException {
        for (end++; end < size(); end++) {
            if (examine(end) == SOUND) {
                return true;
            }
        }
        end = size();
        return false;
    }

    /** Whether a saved schema's key is free, or already its own. */
    public boolean admits(byte[] saved) {
        int itsKey = Frames.keyOf(saved);
        Schema holder = schemas.get(itsKey);
        return holder == null ? itsKey != Frames.SCHEMA_KEY : Arrays.equals(holder.toBytes(), saved);
    }

    public boolean hasSchema(int itsKey) {
        return schemas.containsKey(itsKey);
    }

    /** The length of the file, as of the last refresh. */
    public long size() {
        return window.size();
    }

    /** Where the value's frame starts. */
    public long start() {
        return start;
    }

    /** Where the sound frames end. After a successful {@link #next()}, that is where the value's frame does. */
    public long end() {
        return end;
    }

    /** How many values have been found. */
    public long count() {
        return count;
    }

    /** The key of the value's schema. */
    public int key() {
        return valueKey;
    }

    /** The value's schema. */
    public Schema schema() {
        return Objects.requireNonNull(schema);
    }

    /** A copy of the value's frame. */
    public byte[] frame() throws IOException {
        return window.toArray(start, Bytes.arrayLength(end - start));
    }
}
