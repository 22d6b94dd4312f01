package dev.serialised.benchmarks.command;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.gates.Benchmarks;
import dev.serialised.benchmarks.report.Measurement;
import dev.serialised.benchmarks.report.Plot;
import dev.serialised.benchmarks.report.Summary;
import dev.serialised.benchmarks.report.Targets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** What a run measures, and for how long. */
final class Plan {
    private static final List<String> PLOTTED_DEPTHS = List.of("5", "10", "15", "20");

    /** How long a measurement gets: its warm-up and its measuring each take four iterations. */
    enum Care {
        /** The JIT has most to compile here, since the fork has exercised every type. */
        OURS(400, 150),
        OTHERS(200, 100),
        /** Not forked: a logarithmic scale does not need the precision, and a fork takes two seconds to start. */
        PLOT(100, 30);

        final int warmUpMillis;
        final int measureMillis;

        Care(int warmUpMillis, int measureMillis) {
            this.warmUpMillis = warmUpMillis;
            this.measureMillis = measureMillis;
        }
    }

    private Plan() {}

    /** What the targets need. */
    static Map<Measurement, Care> quick() {
        return withCare(Targets.measurements().stream());
    }

    /** Our own methods, to compare two versions. */
    static Map<Measurement, Care> ours() {
        return withCare(atFullSize().filter(Plan::isOurs));
    }

    /** What the manual's table, the targets and the plots need. */
    static Map<Measurement, Care> full() {
        List<Measurement> targets = Targets.measurements();
        return withPlots(withCare(
                atFullSize().filter(measurement -> Summary.shows(measurement) || targets.contains(measurement))));
    }

    /** All that can be chosen by name. */
    static Map<Measurement, Care> everything() {
        return withPlots(withCare(atFullSize()));
    }

    private static Map<Measurement, Care> withPlots(Map<Measurement, Care> plan) {
        List<Measurement> plotted =
                everyBenchmark().stream().filter(Plot::shows).toList();
        for (String depth : PLOTTED_DEPTHS) {
            plotted.forEach(measurement -> plan.putIfAbsent(measurement.with("depth", depth), Care.PLOT));
        }
        return plan;
    }

    /** In an order that keeps the two sides of a ratio close together. */
    private static Stream<Measurement> atFullSize() {
        return Stream.concat(everyBenchmark().stream(), Targets.measurements().stream())
                .sorted(Comparator.comparing(Measurement::work).thenComparing(Measurement::setting));
    }

    private static Map<Measurement, Care> withCare(Stream<Measurement> measurements) {
        Map<Measurement, Care> plan = new LinkedHashMap<>();
        measurements.forEachOrdered(
                measurement -> plan.put(measurement, isOurs(measurement) ? Care.OURS : Care.OTHERS));
        return plan;
    }

    private static boolean isOurs(Measurement measurement) {
        return Contender.of(measurement.method()) == Contender.SERIALISED;
    }

    /** Each benchmark method, with each of the values that its parameters list. */
    static List<Measurement> everyBenchmark() {
        return Benchmarks.all().stream()
                .flatMap(benchmark -> settings(benchmark).stream())
                .toList();
    }

    private static List<Measurement> settings(BenchmarkListEntry benchmark) {
        Map<String, String[]> parameters = benchmark.getParams().orElse(Map.of());
        Map<String, String> defaults = new HashMap<>();
        parameters.forEach((name, values) -> defaults.put(name, values[0]));
        Measurement first = Measurement.of(benchmark.getUsername(), defaults);
        Set<Measurement> all = new LinkedHashSet<>(List.of(first));
        parameters.forEach((name, values) -> Stream.of(values).forEach(value -> all.add(first.with(name, value))));
        return List.copyOf(all);
    }
}
