package dev.serialised;

import java.util.HexFormat;

/**
 * Stores any Java string, also one with lone surrogates, which UTF-8 cannot hold. Name it in {@link Serialised#adapters()}.
 *
 * <p>The stored type is still {@code String}. A lone surrogate becomes the noncharacter U+FDD0 and its code in four upper-case
 * hexadecimal digits. So does a U+FDD0 that would otherwise read as such an escape. All other text is stored as it is.
 */
public final class AnyStringAdapter implements Adapter<String, String> {
    private static final char ESCAPE = '\uFDD0';
    private static final int DIGITS = 4;

    /** It has no state. */
    public AnyStringAdapter() {}

    @Override
    public String toStored(String value) {
        StringBuilder stored = null;
        int copied = 0;
        for (int i = 0; i < value.length(); i++) {
            char unit = value.charAt(i);
            if (Character.isHighSurrogate(unit) && value.codePointAt(i) != unit) {
                i++;
            } else if (Character.isSurrogate(unit) || (unit == ESCAPE && escapedAt(value, i) >= 0)) {
                stored = stored != null ? stored : new StringBuilder();
                stored.append(value, copied, i)
                        .append(ESCAPE)
                        .append(HexFormat.of().withUpperCase().toHexDigits(unit));
                copied = i + 1;
            }
        }
        return stored == null
                ? value
                : stored.append(value, copied, value.length()).toString();
    }

    @Override
    public String fromStored(String stored) {
        StringBuilder value = null;
        int copied = 0;
        for (int i = stored.indexOf(ESCAPE); i >= 0; i = stored.indexOf(ESCAPE, i + 1)) {
            int unit = escapedAt(stored, i);
            if (unit >= 0) {
                value = value != null ? value : new StringBuilder();
                value.append(stored, copied, i).append((char) unit);
                copied = i + 1 + DIGITS;
            }
        }
        return value == null
                ? stored
                : value.append(stored, copied, stored.length()).toString();
    }

    /** The code unit that the digits after this U+FDD0 stand for, or -1 if they make no escape. */
    private static int escapedAt(String text, int escape) {
        int unit = 0;
        for (int i = escape + 1; i <= escape + DIGITS; i++) {
            int digit = i < text.length() ? "0123456789ABCDEF".indexOf(text.charAt(i)) : -1;
            if (digit < 0) {
                return -1;
            }
            unit = 16 * unit + digit;
        }
        return unit == ESCAPE || Character.isSurrogate((char) unit) ? unit : -1;
    }
}
