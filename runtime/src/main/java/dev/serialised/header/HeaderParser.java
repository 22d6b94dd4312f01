package dev.serialised.header;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Limits;

/** Finds the kind and the extent of an untrusted header, in time linear in its length. */
public final class HeaderParser {
    private final Bytes bytes;
    private final int length;
    private int offset = Long.BYTES;

    private HeaderParser(Bytes bytes, int length) {
        this.bytes = bytes;
        this.length = length;
    }

    /** The length of the header, from its first eight bytes. */
    public static int headerLength(Bytes bytes) {
        long count = bytes.end() - bytes.start() >= Long.BYTES ? bytes.getLong(bytes.start()) : 0;
        if (count < 2 || count > Limits.HEADER_BYTES) {
            throw foreign(bytes);
        }
        return Long.BYTES + (int) count;
    }

    /** Parses the header alone: the body need not be there yet. */
    public static StoredHeader parse(Bytes bytes) {
        int length = headerLength(bytes);
        try {
            return parse(bytes, length);
        } catch (MalformedDataException fault) {
            throw length - Long.BYTES == Lookalikes.UNDATED_GZIP ? foreign(bytes) : fault;
        }
    }

    private static MalformedDataException foreign(Bytes bytes) {
        return new MalformedDataException(0, "Not a serialised value: " + Lookalikes.describe(bytes));
    }

    private static StoredHeader parse(Bytes bytes, int length) {
        long found = bytes.end() - bytes.start();
        if (found < length) {
            throw new MalformedDataException(
                    found, "expected a header of " + length + " bytes, found " + found + ": the data is cut short");
        }
        return new HeaderParser(bytes, length).header();
    }

    private StoredHeader header() {
        int constructors = next("a description");
        if (constructors == 0) {
            version();
            if (length != HeaderFormat.FINGERPRINT_BYTES) {
                throw new MalformedDataException(
                        0,
                        "expected a FINGERPRINT header of " + HeaderFormat.FINGERPRINT_BYTES + " bytes, found "
                                + length);
            }
            return new StoredHeader(Header.FINGERPRINT, bytes, length, bodyLength(), Long.BYTES + 1);
        }
        boolean withinPaper = skipDescription(constructors);
        int descriptionEnd = offset;
        if (offset == length && withinPaper) {
            return new StoredHeader(Header.BARE, bytes, length, -1, descriptionEnd);
        }
        for (byte expected : HeaderFormat.MAGIC) {
            if (next("the magic number SRLD") != expected) {
                throw new MalformedDataException(
                        descriptionEnd, "expected the magic number SRLD after the description");
            }
        }
        version();
        return new StoredHeader(Header.NAMED, bytes, length, bodyLength(), descriptionEnd);
    }

    private boolean skipDescription(int constructors) {
        for (int pending = constructors; pending > 0; ) {
            int code = next("the rest of the description");
            if (code == HeaderFormat.BEYOND_THE_PAPER[1] && constructors == 1 && offset == Long.BYTES + 2) {
                return false;
            }
            if (code > PaperDescription.REC) {
                throw new MalformedDataException(offset - 1L, "expected a description code from 0 to 3, found " + code);
            }
            pending += code == PaperDescription.PROD ? 1 : -1;
        }
        return true;
    }

    private void version() {
        int version = next("a format version");
        if (version < 1 || version > HeaderFormat.NEWEST_VERSION) {
            throw new MalformedDataException(
                    offset - 1L,
                    "expected format version 1 or 2, found version " + version
                            + (version > 0 ? ": upgrade serialised-runtime to read it" : ""));
        }
    }

    private long bodyLength() {
        if (length - offset < Long.BYTES) {
            throw new MalformedDataException(offset, "expected the body's length, found the end of the header");
        }
        return bytes.size(bytes.start() + offset, Long.MAX_VALUE);
    }

    private int next(String expected) {
        if (offset == length) {
            throw new MalformedDataException(offset, "expected " + expected + ", found the end of the header");
        }
        return bytes.getByte(bytes.start() + offset++) & 0xff;
    }
}
