package dev.serialised.benchmarks.command;

import dev.serialised.benchmarks.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Prints the manual's table and the targets, and writes results.md and the plots.")
final class ReportCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "JSON", description = "JMH's results. A later file overrides an earlier.")
    List<Path> runs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Default: ${DEFAULT-VALUE}.")
    Path folder = Path.of("benchmarks/target/report");

    @Option(names = "--fastest", description = "Of a measurement that several files have, take the fastest.")
    boolean fastest;

    @Override
    public Integer call() throws IOException {
        Report report = fastest ? Report.ofFastest(runs) : Report.of(runs);
        System.out.println(report.summary());
        System.out.println(report.targets());
        System.out.println("Wrote " + report.write(folder));
        return 0;
    }
}
