package dev.serialised.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;

/** Writes {@code results.md} and its plots. */
public final class Report {
    private final Results results;

    private Report(Results results) {
        this.results = results;
    }

    /** Where two runs have the same measurement, the later one counts. */
    public static Report of(List<Path> runs) throws IOException {
        return new Report(Results.read(runs));
    }

    /** The fastest one counts instead, since a busy host only ever slows a run. */
    public static Report ofFastest(List<Path> runs) throws IOException {
        return new Report(Results.read(runs, BinaryOperator.minBy(Comparator.comparingDouble(Figures::nanos))));
    }

    /** Returns the page's path. */
    public Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        StringBuilder page = new StringBuilder("# Benchmark results\n\nMeasured by JMH on ")
                .append(String.join(" and ", results.runtimes()))
                .append(". A time is the median of the iterations, and its spread is their range.\n\n## Workloads\n");
        for (Plot plot : Plot.values()) {
            String file = plot.title() + ".png";
            if (plot.draw(results, folder.resolve(file))) {
                page.append("\n![Time of %s against depth](%s)\n".formatted(plot.title(), file));
            }
        }
        return Files.writeString(folder.resolve("results.md"), page.append(Tables.workloads(results)));
    }

    /** The manual's table, in which every ratio is ours over theirs. */
    public String summary() {
        return Summary.table(results);
    }

    /** The table of every target. */
    public String targets() {
        return Tables.targets(results, Targets.ALL);
    }

    /** A table of the targets that these runs can judge, or nothing if there are none. */
    public String measuredTargets() {
        List<Target> measured = Targets.ALL.stream()
                .filter(target -> target.measured(results).isPresent())
                .toList();
        return measured.isEmpty() ? "" : Tables.targets(results, measured);
    }
}
