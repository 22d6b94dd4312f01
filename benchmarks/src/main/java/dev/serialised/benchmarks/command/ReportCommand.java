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

    @Override
    public Integer call() throws IOException {
        System.out.println(Report.summary(runs));
        System.out.println(Report.targets(runs));
        System.out.println("Wrote " + Report.write(runs, folder));
        return 0;
    }
}
