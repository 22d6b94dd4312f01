package dev.serialised.cli;

import dev.serialised.Header;
import dev.serialised.cli.HexLines.Role;
import dev.serialised.header.StoredHeader;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** Says what the bytes of a header mean. */
final class HeaderExplanation {
    private static final int MAGIC_BYTES = 4;
    private static final int PROD = 2;
    private static final List<String> CODES =
            List.of("None", "Byte", "Prod", "Rec", "(beyond the paper: see the schema)");
    private static final int MOST_CODES_NAMED = 16;

    private HeaderExplanation() {}

    static void print(StoredHeader header, long start, HexLines hex) throws IOException {
        hex.size(start, header.kind() + " header, bytes that follow");
        description(header, start, hex);
        if (header.kind() == Header.BARE) {
            return;
        }
        if (header.kind() == Header.NAMED) {
            next(hex, MAGIC_BYTES, "magic number: SRLD");
        }
        next(hex, 1, "format version: " + header.bytes().getByte(hex.position() - start));
        hex.size(hex.position(), "size of the body");
        long rest = start + header.length() - hex.position();
        if (header.kind() == Header.NAMED) {
            next(hex, rest, "schema, with names");
        } else {
            next(
                    hex,
                    rest,
                    "fingerprint: " + HexFormat.of().toHexDigits(header.bytes().getLong(hex.position() - start)));
        }
    }

    /** The paper's description: a count, then each constructor's codes in prefix order. */
    private static void description(StoredHeader header, long start, HexLines hex) throws IOException {
        int constructors = header.bytes().getByte(Long.BYTES) & 0xff;
        next(hex, 1, "constructors described: " + constructors);
        for (int tag = 0; tag < constructors; tag++) {
            StringBuilder note = new StringBuilder("constructor " + tag + ":");
            int length = 0;
            for (int pending = 1; pending > 0; length++) {
                int code = header.bytes().getByte(hex.position() - start + length);
                pending += code == PROD ? 1 : -1;
                if (length <= MOST_CODES_NAMED) {
                    note.append(' ').append(length < MOST_CODES_NAMED ? CODES.get(code) : "...");
                }
            }
            next(hex, length, note.toString());
        }
    }

    private static void next(HexLines hex, long length, String note) throws IOException {
        hex.range(hex.position(), hex.position() + length, Role.TYPE, note);
    }
}
