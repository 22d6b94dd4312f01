package dev.serialised.header;

import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Limits;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Says what bytes that are not ours seem to be. */
final class Lookalikes {
    /** The first eight bytes of gzip with no name and no time, as Java writes it. They pass for a header's count. */
    static final int UNDATED_GZIP = 0x088b1f;

    private static final int SAMPLE = 32;

    /** First bytes, as Latin-1. */
    private static final Map<String, String> SIGNATURES = Map.of(
            "\037\213",
            "gzip; decompress it first",
            "PK\003\004",
            "a zip archive",
            "PK\005\006",
            "a zip archive",
            "(\265/\375",
            "Zstandard; decompress it first",
            "\254\355",
            "Java object serialisation",
            "PAR1",
            "Parquet",
            "SRLS",
            "a saved schema; open it with Schema.load",
            "SRLG",
            "a log; open it with ValueLog.read",
            "\377\376",
            "UTF-16 text",
            "\376\377",
            "UTF-16 text");

    private static final String UTF8_MARK = "\357\273\277";

    private Lookalikes() {}

    static String describe(Bytes bytes) {
        long size = bytes.end() - bytes.start();
        if (size == 0) {
            return "it is empty";
        }
        String first = new String(
                bytes.toArray(bytes.start(), bytes.start() + Math.min(size, SAMPLE)), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
            if (first.startsWith(signature.getKey())) {
                return "it looks like " + signature.getValue();
            }
        }
        if (size >= Long.BYTES && first.chars().allMatch(each -> each == 0)) {
            return "it starts with zeros, as a ByteBuffer does that was written and not flipped";
        }
        String text = first.substring(first.startsWith(UTF8_MARK) ? UTF8_MARK.length() : 0)
                .strip();
        // One byte is no evidence: the first of a header is often printable.
        if (size > 1
                && !text.isEmpty()
                && text.chars().allMatch(each -> (each >= ' ' && each < 0xf5) || Character.isWhitespace(each))) {
            return switch (text.charAt(0)) {
                case '{', '[' -> "it looks like JSON";
                case '<' -> "it looks like XML or HTML";
                default -> "it looks like text";
            };
        }
        return size < Long.BYTES
                ? "expected at least 8 bytes, found " + size
                : "expected a header count from 2 to " + Limits.HEADER_BYTES + ", found "
                        + bytes.getLong(bytes.start());
    }
}
