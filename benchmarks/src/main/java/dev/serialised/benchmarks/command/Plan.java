package dev.serialised.benchmarks.command;

import dev.serialised.benchmarks.gates.Benchmarks;
import dev.serialised.benchmarks.report.Measurement;
import dev.serialised.benchmarks.report.Plot;
import dev.serialised.benchmarks.report.Targets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** What a run measures, and for how long. */
final class Plan {
    private static final List<String> PLOTTED_DEPTHS = List.of("5", "10", "15");

    /** How long a measurement gets: its warm-up and its measuring each take four iterations. */
    enum Care {
        TARGET(500, 300),
        TABLE(300, 200),
        PLOT(175, 60);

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
        Map<Measurement, Care> plan = new LinkedHashMap<>();
        Targets.measurements().forEach(measurement -> plan.put(measurement, Care.TARGET));
        return plan;
    }

    /** The targets, every other benchmark, and the paper's programs on a random tree and at lesser depths. */
    static Map<Measurement, Care> full() {
        Map<Measurement, Care> plan = quick();
        List<Measurement> all = everyBenchmark();
        all.forEach(measurement -> plan.putIfAbsent(measurement, Care.TABLE));
        List<Measurement> plotted = all.stream().filter(Plot::shows).toList();
        plotted.forEach(measurement -> plan.putIfAbsent(measurement.with("shape", "RANDOM"), Care.TABLE));
        for (String depth : PLOTTED_DEPTHS) {
            plotted.forEach(measurement -> plan.putIfAbsent(measurement.with("depth", depth), Care.PLOT));
        }
        return plan;
    }

    /** Each benchmark method, with the first value of each parameter. */
    static List<Measurement> everyBenchmark() {
        return Benchmarks.all().stream().map(Plan::withDefaults).toList();
    }

    private static Measurement withDefaults(BenchmarkListEntry benchmark) {
        Map<String, String> defaults = new HashMap<>();
        benchmark.getParams().orElse(Map.of()).forEach((name, values) -> defaults.put(name, values[0]));
        return Measurement.of(benchmark.getUsername(), defaults);
    }
}
