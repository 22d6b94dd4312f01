package dev.serialised.jackson.dump;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonGeneratorImpl;
import dev.serialised.engine.Span;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** JSON for the user's own generator, which decides the spacing and the escapes. */
record GeneratorOutput(JsonGenerator generator) implements JsonOutput {
    private static final int PIECE_BYTES = 1 << 16;

    @Override
    public void begin(boolean isArray) throws IOException {
        if (isArray) {
            generator.writeStartArray();
        } else {
            generator.writeStartObject();
        }
    }

    @Override
    public void end(boolean isArray) throws IOException {
        if (isArray) {
            generator.writeEndArray();
        } else {
            generator.writeEndObject();
        }
    }

    @Override
    public void element() {}

    @Override
    public void member(String name) throws IOException {
        generator.writeFieldName(name);
    }

    @Override
    public void member(Span name) throws IOException {
        generator.writeFieldName((String) name.scalar());
    }

    @Override
    public void string(String text) throws IOException {
        generator.writeString(text);
    }

    /** The generators of other formats need not take a reader, and Jackson's own stop reading at 2^31 chars. */
    @Override
    public void string(Span text) throws IOException {
        if (text.byteSize() > PIECE_BYTES
                && text.byteSize() < Integer.MAX_VALUE
                && generator instanceof JsonGeneratorImpl) {
            generator.writeString(new PieceReader(new Utf8Pieces(text, PIECE_BYTES)), -1);
        } else {
            generator.writeString((String) text.scalar());
        }
    }

    @Override
    public void literal(@Nullable Object value) throws IOException {
        if (value == null) {
            generator.writeNull();
        } else if (value instanceof Boolean truth) {
            generator.writeBoolean(truth);
        } else if (value instanceof Double number) {
            generator.writeNumber(number);
        } else if (value instanceof Float number) {
            generator.writeNumber(number);
        } else if (value instanceof Long number) {
            generator.writeNumber(number);
        } else {
            generator.writeNumber(((Number) value).intValue());
        }
    }

    private static final class PieceReader extends Reader {
        private final Utf8Pieces pieces;
        private CharBuffer piece = CharBuffer.allocate(0);

        PieceReader(Utf8Pieces pieces) {
            this.pieces = pieces;
        }

        @Override
        public int read(char[] target, int offset, int length) {
            if (!piece.hasRemaining()) {
                if (!pieces.hasNext()) {
                    return -1;
                }
                piece = CharBuffer.wrap(pieces.next());
            }
            int count = Math.min(length, piece.remaining());
            piece.get(target, offset, count);
            return count;
        }

        @Override
        public void close() {}
    }
}
