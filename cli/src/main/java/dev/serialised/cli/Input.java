package dev.serialised.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SerialisedException;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Span;
import dev.serialised.header.HeaderParser;
import dev.serialised.header.StoredHeader;
import dev.serialised.io.MappedFile;
import dev.serialised.log.frames.Frames;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data file, a log or a saved schema that the command line names, mapped into memory. It stands at one value at a time. */
final class Input implements AutoCloseable {
    static final String STANDARD = "-";

    private static final byte[] SAVED_SCHEMA = "SRLS".getBytes(US_ASCII);
    private static final int SAMPLE_BYTES = 32;

    private final MappedFile mapping;
    private final Bytes bytes;
    private final SuppliedSchemas supplied;
    private final @Nullable LogInput log;
    private long start;
    private @Nullable StoredHeader header;

    private Input(MappedFile mapping, SuppliedSchemas supplied) {
        this.mapping = mapping;
        this.bytes = mapping.bytes();
        this.supplied = supplied;
        this.log = Frames.hasMagic(bytes) ? new LogInput(bytes) : null;
    }

    /** Opens a file, with the schemas that its headers may stand for. */
    static Input open(String name, InputStream standardInput, SuppliedSchemas supplied) {
        try {
            return new Input(name.equals(STANDARD) ? spool(standardInput) : map(Path.of(name)), supplied);
        } catch (IOException | InvalidPathException failure) {
            throw new Failure(Exit.TROUBLE, reason(failure));
        }
    }

    /** How messages refer to a file. */
    static String label(String name) {
        return name.equals(STANDARD) ? "standard input" : name;
    }

    private static MappedFile map(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return MappedFile.open(file, false);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return spool(pipe);
        }
    }

    private static MappedFile spool(InputStream in) throws IOException {
        byte[] first = in.readNBytes(SAMPLE_BYTES);
        if (!isSavedSchema(Bytes.of(first)) && !Frames.hasMagic(Bytes.of(first))) {
            // Refuses an endless stream of something else before it fills the disk.
            HeaderParser.headerLength(Bytes.of(first));
        }
        try {
            return Spool.map(first, in);
        } catch (IOException failure) {
            throw new IOException(
                    "cannot copy it into " + System.getProperty("java.io.tmpdir") + ": " + reason(failure), failure);
        }
    }

    /** Why a file cannot be used, without its name. */
    static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }

    private static boolean isSavedSchema(Bytes bytes) {
        return Arrays.equals(SAVED_SCHEMA, bytes.toArray(0, Math.min(bytes.end(), SAVED_SCHEMA.length)));
    }

    /** The whole file. */
    Bytes bytes() {
        return bytes;
    }

    /** The file as a log, if it is one. Only {@link #advance()} brings that to its first value, and it has no headers. */
    @Nullable
    LogInput log() {
        return log;
    }

    /** Where the value's header or frame starts. */
    long start() {
        return log != null ? log.start() : start;
    }

    /** Where the value ends, once it is known to be whole. */
    long end() {
        if (header().kind() == Header.BARE) {
            return bytes.end();
        }
        long found = bytes.end() - start - header().length();
        if (found < header().bodyLength()) {
            throw wrongLength(bytes.end(), "is cut short");
        }
        return start + header().length() + header().bodyLength();
    }

    /** Moves to the next value, if there are more bytes. */
    boolean advance() {
        if (log != null) {
            return log.advance();
        }
        start = end();
        header = null;
        return start < bytes.end();
    }

    /** The value's header, whose own positions count from {@link #start()}. */
    StoredHeader header() {
        if (isSavedSchema(bytes)) {
            throw new SerialisedException("a saved schema holds no value: print it with 'serialised schema'");
        }
        if (header == null) {
            header = headerAt(start);
        }
        return header;
    }

    private StoredHeader headerAt(long at) {
        try {
            int length = HeaderParser.headerLength(copy(at, SAMPLE_BYTES));
            return HeaderParser.parse(copy(at, Math.max(length, SAMPLE_BYTES)));
        } catch (MalformedDataException fault) {
            throw new MalformedDataException(at + fault.position(), fault.reason());
        }
    }

    private Bytes copy(long from, int most) {
        return Bytes.of(bytes.toArray(from, Math.min(bytes.end(), from + most)));
    }

    /** Whether the names in {@link #schema()} are made up. */
    private boolean isNameless() {
        return log == null
                && !isSavedSchema(bytes)
                && header().kind() == Header.BARE
                && supplied.all().isEmpty();
    }

    /** The type, for which the body need not be whole. A log's is that of its last value. */
    Schema schema() {
        if (log != null) {
            Schema last = log.lastSchema();
            supplied.noteType(last);
            return last;
        }
        Schema schema = isSavedSchema(bytes)
                ? Schema.from(bytes.toArray(0, Math.min(bytes.end(), Limits.HEADER_BYTES + 1L)))
                : schemaOf(header());
        supplied.noteType(schema);
        return schema;
    }

    private Schema schemaOf(StoredHeader header) {
        try {
            if (header.kind() == Header.NAMED || isNameless()) {
                return header.schema(List.of());
            }
            return supplied.all().stream()
                    .filter(candidate -> StoredType.fits(header, candidate))
                    .findFirst()
                    .orElseThrow(() -> unknownType(header));
        } catch (MalformedDataException fault) {
            throw new MalformedDataException(start + fault.position(), fault.reason());
        }
    }

    StoredType type() {
        Schema schema = schema();
        if (log != null && log.versionCount() > 1) {
            throw new Failure(
                    Exit.TROUBLE, "the log holds " + log.versionCount() + " versions, so no one type stands for it");
        }
        return new StoredType(schema, isNameless());
    }

    private Failure unknownType(StoredHeader header) {
        if (header.kind() == Header.BARE) {
            return new Failure(
                    Exit.NO, "no --schema has the structure of the BARE header, " + header.schema(List.of()));
        }
        String hash = HexFormat.of().toHexDigits(header.bytes().getLong(header.bodyStart() - Long.BYTES));
        return supplied.all().isEmpty()
                ? new Failure(
                        Exit.TROUBLE,
                        "the header holds only the fingerprint " + hash
                                + ": give the type with --schema, as a saved schema or a NAMED file")
                : new Failure(Exit.NO, "no --schema has the header's fingerprint, " + hash);
    }

    /** The stored value, of which only the length has been checked. */
    Span value(boolean othersMayFollow) {
        if (log != null) {
            Span value = log.value();
            supplied.noteType(log.schema());
            return value;
        }
        long end = end();
        if (end < bytes.end() && !othersMayFollow) {
            try {
                headerAt(end);
            } catch (MalformedDataException notAValue) {
                throw wrongLength(end, "has bytes appended");
            }
            throw new Failure(Exit.NO, "another value starts at byte " + end + ": use --each to take them in turn");
        }
        return Span.of(schema().layout(), bytes, start + header().length(), end);
    }

    private MalformedDataException wrongLength(long at, String verdict) {
        long found = bytes.end() - start - header().length();
        return bytes.malformed(
                at, "expected a body of " + header().bodyLength() + " bytes, found " + found + ": the data " + verdict);
    }

    @Override
    public void close() {
        mapping.close();
    }
}
