package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.report.Measurement;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One of our measurements beside another.
 *
 * @param most the gate on our time over theirs, if there is one
 */
record Comparison(String name, Measurement ours, Measurement theirs, OptionalDouble most) {
    /** Two methods of one class. */
    static Comparison of(String name, String ours, String theirMethod, Map<String, String> parameters) {
        Measurement measurement = Measurement.of(ours, parameters);
        return new Comparison(
                name,
                measurement,
                new Measurement(measurement.work(), theirMethod, parameters),
                OptionalDouble.empty());
    }

    Comparison atMost(double ratio) {
        return new Comparison(name, ours, theirs, OptionalDouble.of(ratio));
    }
}
