package dev.serialised.support;

import java.util.HexFormat;
import java.util.function.IntFunction;

/** Untrusted text made fit for a message. */
public final class Text {
    private static final int LONGEST_NAME = 100;
    private static final int PATH_SEGMENTS_AT_EACH_END = 12;

    private Text() {}

    /** Cuts a name short, and escapes whatever a terminal or a log could act on. */
    public static String name(String untrusted) {
        boolean isLong = untrusted.codePoints().skip(LONGEST_NAME).findAny().isPresent();
        return escaped(
                isLong ? untrusted.substring(0, untrusted.offsetByCodePoints(0, LONGEST_NAME)) + "..." : untrusted);
    }

    /** One line that only shows, with the escapes that Java and JSON share. */
    public static String escaped(String untrusted) {
        StringBuilder text = new StringBuilder(untrusted.length());
        for (int at = 0; at < untrusted.length(); ) {
            int codePoint = untrusted.codePointAt(at);
            at += Character.charCount(codePoint);
            switch (Character.getType(codePoint)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> {
                    for (char unit : Character.toChars(codePoint)) {
                        text.append("\\u").append(HexFormat.of().toHexDigits(unit));
                    }
                }
                default -> text.appendCodePoint(codePoint);
            }
        }
        return text.toString();
    }

    /** Joins segments such as {@code .lines} and {@code [3]} onto a root, leaving out the middle of a very long path. */
    public static String path(String root, int segmentCount, IntFunction<String> segment) {
        StringBuilder path = new StringBuilder(root);
        int omitted = segmentCount - 2 * PATH_SEGMENTS_AT_EACH_END;
        int index = 0;
        while (index < segmentCount) {
            if (index == PATH_SEGMENTS_AT_EACH_END && omitted > 1) {
                path.append(".(").append(omitted).append(" more)");
                index += omitted;
            }
            path.append(segment.apply(index++));
        }
        return path.toString();
    }
}
