package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.report.Measurement;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One of our measurements beside another.
 *
 * @param most the gate on our time over theirs, if there is one
 */
record Comparison(String name, Subject ours, Subject theirs, OptionalDouble most) {
    /** A measurement in one layout. */
    record Subject(Measurement measurement, boolean isCompact) {}

    /** Two methods of one class, or of two if theirs is given as {@code Class.method}. */
    static Comparison of(String name, String ours, String theirs, Map<String, String> parameters) {
        Measurement measurement = Measurement.of(ours, parameters);
        return of(
                name,
                measurement,
                theirs.contains(".")
                        ? Measurement.of(theirs, parameters)
                        : new Measurement(measurement.work(), theirs, parameters));
    }

    static Comparison of(String name, Measurement ours, Measurement theirs) {
        return new Comparison(name, new Subject(ours, false), new Subject(theirs, false), OptionalDouble.empty());
    }

    /** One method in the compact layout, beside itself in the plain one. */
    static Comparison ofLayouts(String name, String benchmark, Map<String, String> parameters) {
        return of(name, benchmark, benchmark, parameters).compact();
    }

    Comparison compact() {
        return new Comparison("compact " + name, new Subject(ours.measurement(), true), theirs, most);
    }

    Comparison atMost(double ratio) {
        return new Comparison(name, ours, theirs, OptionalDouble.of(ratio));
    }

    /** Who we are compared with. */
    String against() {
        return ours.measurement().equals(theirs.measurement())
                ? "plain"
                : Contender.label(theirs.measurement().method()).replace("Serialised, ", "");
    }
}
