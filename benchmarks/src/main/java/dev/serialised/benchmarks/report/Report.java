package dev.serialised.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes {@code results.md} and its plots. */
public final class Report {
    private Report() {}

    /** Returns the page's path. Where two runs have the same measurement, the later one counts. */
    public static Path write(List<Path> runs, Path folder) throws IOException {
        Results results = Results.read(runs);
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
    public static String summary(List<Path> runs) throws IOException {
        return Summary.table(Results.read(runs));
    }

    /** The table of every target. */
    public static String targets(List<Path> runs) throws IOException {
        return Tables.targets(Results.read(runs), Targets.ALL);
    }

    /** A table of the targets that this run can judge alone, or nothing if there are none. */
    public static String measuredTargets(Path run) throws IOException {
        Results results = Results.read(List.of(run));
        List<Target> measured = Targets.ALL.stream()
                .filter(target -> target.measured(results).isPresent())
                .toList();
        return measured.isEmpty() ? "" : Tables.targets(results, measured);
    }
}
