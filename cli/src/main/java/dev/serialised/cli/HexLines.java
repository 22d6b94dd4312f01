package dev.serialised.cli;

import dev.serialised.buffer.Bytes;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/** Lines of a position, bytes and a note. */
final class HexLines {
    private static final int BYTES_PER_LINE = 8;
    private static final int HEX_WIDTH = 3 * BYTES_PER_LINE - 1;
    private static final int LINES_OF_A_LONG_RANGE = 4;
    private static final int LEAST_POSITION_DIGITS = 8;
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    /** The four sorts of bytes that the paper colours. */
    enum Role {
        SIZE(90),
        TYPE(34),
        TAG(32),
        DATA(31);

        private final int ansiColour;

        Role(int ansiColour) {
            this.ansiColour = ansiColour;
        }
    }

    private final Writer out;
    private final Bytes bytes;
    private final boolean coloured;
    private final boolean everyByte;
    private final int positionDigits;
    private long linesLeft;
    private long position;

    HexLines(Writer out, Bytes bytes, boolean coloured, boolean everyByte, long mostLines) {
        this.out = out;
        this.bytes = bytes;
        this.coloured = coloured;
        this.everyByte = everyByte;
        this.positionDigits =
                Math.max(LEAST_POSITION_DIGITS, Long.toHexString(bytes.end()).length());
        this.linesLeft = mostLines;
    }

    /** Where the last range ended. */
    long position() {
        return position;
    }

    /** Whether a line has been refused. */
    boolean isFull() {
        return linesLeft < 0;
    }

    /** Shows the 8-byte number at a position, after a note. */
    void size(long at, String note) throws IOException {
        number(at, Long.BYTES, note);
    }

    /** The same for an unsigned number of any width. */
    void number(long at, int width, String note) throws IOException {
        long value = 0;
        for (int i = width - 1; i >= 0; i--) {
            value = (value << Byte.SIZE) | Byte.toUnsignedInt(bytes.getByte(at + i));
        }
        range(at, at + width, Role.SIZE, note + ": " + value);
    }

    /** Shows a range, which may be empty, with the note beside its first line. */
    void range(long from, long to, Role role, String note) throws IOException {
        position = to;
        boolean cut = !everyByte && to - from > LINES_OF_A_LONG_RANGE * BYTES_PER_LINE;
        long shownEnd = cut ? from + (LINES_OF_A_LONG_RANGE - 1) * BYTES_PER_LINE : to;
        long at = from;
        do {
            long lineEnd = Math.min(at + BYTES_PER_LINE, shownEnd);
            line(at, SPACED.formatHex(bytes.toArray(at, lineEnd)), role, at == from ? note : "");
            at = lineEnd;
        } while (at < shownEnd && !isFull());
        if (cut) {
            line(at, "... " + (to - at) + " more bytes", role, "");
        }
    }

    private void line(long at, String hex, Role role, String note) throws IOException {
        if (linesLeft == 0) {
            out.write("... cut short at byte " + at + " of " + bytes.end() + ": use --limit, --all or a path\n");
        } else if (linesLeft > 0) {
            StringBuilder line = new StringBuilder(HexFormat.of().toHexDigits(at, positionDigits)).append("  ");
            line.append(coloured && !hex.isEmpty() ? "\033[" + role.ansiColour + "m" + hex + "\033[0m" : hex);
            if (!note.isEmpty()) {
                line.append(" ".repeat(HEX_WIDTH - hex.length() + 2)).append(Escapes.forTerminal(note));
            }
            out.append(line.append('\n'));
        }
        linesLeft--;
    }
}
