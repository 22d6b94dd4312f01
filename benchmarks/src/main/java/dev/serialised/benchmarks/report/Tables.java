package dev.serialised.benchmarks.report;

import dev.serialised.benchmarks.Contender;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The Markdown of a report. */
final class Tables {
    /** Workloads in alphabetical order, and in each the smaller setting first. */
    private static final Comparator<Measurement> ORDER = Comparator.comparing(Measurement::work)
            .thenComparing(measurement -> measurement.parameters().getOrDefault("shape", ""))
            .thenComparingInt(measurement -> measurement.setting().length())
            .thenComparing(Measurement::setting);

    private Tables() {}

    static String targets(Results results, List<Target> targets) {
        StringBuilder table = new StringBuilder("| Work | Target | Measured | Result |\n| --- | --- | ---: | --- |\n");
        for (Target target : targets) {
            OptionalDouble measured = target.measured(results);
            table.append(
                    measured.isEmpty()
                            ? row(target.claim(), target.requirement(), "", "not measured")
                            : row(
                                    target.claim(),
                                    target.requirement(),
                                    Units.number(measured.getAsDouble()),
                                    target.isMetBy(measured.getAsDouble()) ? "met" : "**missed**"));
        }
        return table.toString();
    }

    static String workloads(Results results) {
        Map<Measurement, List<Map.Entry<Measurement, Figures>>> groups = new TreeMap<>(ORDER);
        results.all()
                .entrySet()
                .forEach(entry -> groups.computeIfAbsent(entry.getKey(), _ -> new ArrayList<>())
                        .add(entry));
        StringBuilder text = new StringBuilder();
        groups.forEach((first, entries) -> {
            text.append("\n### ").append(first.work()).append(first.setting().isEmpty() ? "" : ": " + first.setting());
            text.append("\n\n").append(workload(entries));
        });
        return text.toString();
    }

    private static String workload(List<Map.Entry<Measurement, Figures>> entries) {
        StringBuilder table = new StringBuilder(
                "| Contender | Time | Spread | Allocated | Encoded size |\n| --- | ---: | ---: | ---: | ---: |\n");
        entries.stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().nanos()))
                .forEach(entry -> {
                    Figures figures = entry.getValue();
                    table.append(row(
                            Contender.label(entry.getKey().method()),
                            Units.time(figures.nanos()),
                            Math.round(100 * figures.spread()) + "%",
                            Units.bytes(figures.allocated()),
                            Units.bytes(figures.encodedSize())));
                });
        return table.toString();
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
