package dev.serialised.jackson;

import dev.serialised.engine.Span;
import dev.serialised.scalar.Literals;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads scalars. Only a {@code float} or {@code double} is ever rounded. */
final class JsonScalars {
    /** No stored number has more digits, and converting a text takes the square of its length. */
    private static final int MOST_DIGITS = 160_000;

    /** Far more than any spelling of a {@code long} needs. */
    private static final int MOST_INTEGER_CHARS = 100;

    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");
    private static final Pattern NOT_ZERO = Pattern.compile("[-+0.]*+[1-9]");
    private static final Pattern DIGITS = Pattern.compile("-?[0-9]+");

    private JsonScalars() {}

    /** The generic value of a scalar type. */
    static Object read(Layout type, Node node) {
        return switch (type.scalar()) {
            case BOOLEAN -> truth(node);
            case BYTE -> (byte) integer(type, node, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> (short) integer(type, node, Short.MIN_VALUE, Short.MAX_VALUE);
            case INT -> (int) integer(type, node, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case LONG -> integer(type, node, Long.MIN_VALUE, Long.MAX_VALUE);
            case FLOAT -> real(type, node, Float::valueOf);
            case DOUBLE -> real(type, node, Double::valueOf);
            case STRING -> string(node);
            case BIG_INTEGER, BIG_DECIMAL -> bigNumber(type, node);
            default -> literal(type, node, node.isString());
        };
    }

    private static boolean truth(Node node) {
        if (!node.isBoolean()) {
            throw node.expected("true or false");
        }
        return node.text().equals("true");
    }

    /** Other programs write a whole number as {@code 2.0} or {@code 1e3}. A long {@code long} is in quotes. */
    private static long integer(Layout type, Node node, long least, long most) {
        if (node.isNumber()
                || (type.scalar() == Scalar.LONG
                        && node.isString()
                        && DIGITS.matcher(node.text()).matches())) {
            String text = node.text();
            try {
                if (text.length() <= MOST_INTEGER_CHARS) {
                    long value = new BigDecimal(text).longValueExact();
                    if (value >= least && value <= most) {
                        return value;
                    }
                }
            } catch (ArithmeticException | NumberFormatException notALong) {
                // It gets the same message as any other number that does not fit.
            }
        }
        throw node.expected("a whole number from " + least + " to " + most);
    }

    private static Number real(Layout type, Node node, Function<String, Number> parser) {
        if (node.isString() && NOT_FINITE.contains(node.text())) {
            return parser.apply(node.text());
        } else if (!node.isNumber()) {
            throw node.expected("a number, \"NaN\", \"Infinity\" or \"-Infinity\"");
        }
        String text = node.text();
        Number number = parser.apply(text);
        double value = number.doubleValue();
        if (value == 0 ? NOT_ZERO.matcher(text).lookingAt() : Double.isInfinite(value) && !NOT_FINITE.contains(text)) {
            throw node.expected("a number in the range of a " + type);
        }
        return number;
    }

    private static String string(Node node) {
        if (!node.isString()) {
            throw node.expected("a string");
        }
        String text = node.text();
        if (text.codePoints().anyMatch(codePoint -> Character.getType(codePoint) == Character.SURROGATE)) {
            throw node.expected("a string without a lone surrogate");
        }
        return text;
    }

    private static Object bigNumber(Layout type, Node node) {
        boolean hasText = node.isNumber() || node.isString();
        if (hasText && node.text().length() > MOST_DIGITS) {
            throw node.expected("a number of at most " + MOST_DIGITS + " characters");
        }
        return literal(type, node, hasText);
    }

    private static Object literal(Layout type, Node node, boolean hasText) {
        if (!hasText) {
            throw node.expected("a string that holds a " + type);
        }
        try {
            return Span.of(type, Literals.encode(type, node.text())).scalar();
        } catch (IllegalArgumentException invalid) {
            throw node.fault("found " + Node.quoted(node.text()) + ", but " + invalid.getMessage());
        }
    }
}
