package dev.serialised.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.OptionalDouble;

/** Writes figures to three significant digits, which is more than a measurement can promise. */
public final class Units {
    private static final MathContext DIGITS = new MathContext(3);

    private Units() {}

    public static String number(double value) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(BigDecimal.valueOf(value).round(DIGITS));
    }

    /** Two digits, which is as many as repeat from one run to the next. */
    static String ratio(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
    }

    public static String time(double nanos) {
        return scaled(nanos, "ns", "µs", "ms", "s");
    }

    public static String bytes(OptionalDouble count) {
        return count.isPresent() ? scaled(Math.rint(count.getAsDouble()), "B", "kB", "MB", "GB") : "";
    }

    private static String scaled(double value, String... units) {
        double scaled = value;
        int unit = 0;
        while (scaled >= 999.5 && unit < units.length - 1) {
            scaled /= 1000;
            unit++;
        }
        return number(scaled) + " " + units[unit];
    }
}
