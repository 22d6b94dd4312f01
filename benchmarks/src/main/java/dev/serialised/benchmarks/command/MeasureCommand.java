package dev.serialised.benchmarks.command;

import dev.serialised.benchmarks.EncodedSize;
import dev.serialised.benchmarks.report.Measurement;
import dev.serialised.benchmarks.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "measure", description = "Runs benchmarks, and writes JMH's JSON.")
final class MeasureCommand implements Callable<Integer> {
    private static final int ITERATIONS = 4;

    @Parameters(paramLabel = "REGEX", description = "Only benchmarks whose Class.method contains one of these.")
    List<Pattern> filters = new ArrayList<>();

    @Option(names = "--quick", description = "Only what the targets need.")
    boolean quick;

    @Option(names = "--ours", description = "Only our own methods, to compare two versions.")
    boolean ours;

    @Option(names = "--list", description = "Print what would be measured, and stop.")
    boolean list;

    @Option(
            names = "-p",
            paramLabel = "NAME=VALUE",
            description = "Fix a parameter: data, depth, shape, document, length, entries or nodes.")
    Map<String, String> parameters = new HashMap<>();

    @Option(names = "--time", paramLabel = "FACTOR", description = "Multiply the length of every iteration.")
    double time = 1;

    @Option(names = "--forks", paramLabel = "COUNT", description = "JVMs for each measurement (default: 1).")
    int forks = 1;

    @Option(names = "--json", paramLabel = "FILE", description = "Default: a new file in benchmarks/target/results.")
    Path json = Path.of(
            "benchmarks/target/results",
            LocalDateTime.now(ZoneOffset.UTC).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss'.json'")));

    @Override
    public Integer call() throws IOException {
        Map<Measurement, Plan.Care> plan = plan();
        if (list) {
            plan.keySet().forEach(measurement -> System.out.println(measurement.name() + " " + measurement.setting()));
            return 0;
        }
        Files.createDirectories(Objects.requireNonNull(json.toAbsolutePath().getParent()));
        List<RunResult> results = new ArrayList<>();
        int started = 0;
        for (Map.Entry<Measurement, Plan.Care> step : plan.entrySet()) {
            System.out.printf(
                    "%3d/%d %-32s %-28s",
                    ++started, plan.size(), step.getKey().name(), step.getKey().setting());
            try {
                RunResult result = measure(step.getKey(), step.getValue());
                System.out.printf(
                        Locale.ROOT,
                        " %,16.1f ns%n",
                        result.getPrimaryResult().getStatistics().getPercentile(50));
                results.add(result);
                // After each one, so that a run which is stopped keeps what it has.
                ResultFormatFactory.getInstance(ResultFormatType.JSON, json.toString())
                        .writeOut(results);
            } catch (RunnerException failure) {
                System.out.println(" failed");
                failure.printStackTrace(System.err);
            }
        }
        if (!results.isEmpty()) {
            System.out.printf("%n%s%nWrote %s%n", Report.of(List.of(json)).measuredTargets(), json);
        }
        return results.size() == plan.size() ? 0 : 1;
    }

    private Map<Measurement, Plan.Care> plan() {
        if (quick && ours) {
            throw new IllegalArgumentException("Choose --quick or --ours, not both");
        }
        Map<Measurement, Plan.Care> whole =
                quick ? Plan.quick() : ours ? Plan.ours() : filters.isEmpty() ? Plan.full() : Plan.everything();
        for (String name : parameters.keySet()) {
            if (Plan.everyBenchmark().stream()
                    .noneMatch(measurement -> measurement.parameters().containsKey(name))) {
                throw new IllegalArgumentException("No benchmark has a parameter named " + name);
            }
        }
        Map<Measurement, Plan.Care> plan = new LinkedHashMap<>();
        whole.forEach((measurement, care) -> {
            if (filters.isEmpty()
                    || filters.stream()
                            .anyMatch(
                                    filter -> filter.matcher(measurement.name()).find())) {
                plan.putIfAbsent(withFixedParameters(measurement), care);
            }
        });
        if (plan.isEmpty()) {
            throw new IllegalArgumentException("No benchmark matches " + filters + "; --list prints their names");
        }
        return plan;
    }

    private Measurement withFixedParameters(Measurement measurement) {
        Measurement fixed = measurement;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            fixed = fixed.with(parameter.getKey(), parameter.getValue());
        }
        return fixed;
    }

    private RunResult measure(Measurement measurement, Plan.Care care) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote("." + measurement.name()) + "$")
                .forks(care == Plan.Care.PLOT ? 0 : forks)
                .warmupIterations(ITERATIONS)
                .warmupTime(TimeValue.milliseconds(Math.round(time * care.warmUpMillis)))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(Math.round(time * care.measureMillis)))
                .addProfiler(GCProfiler.class)
                .addProfiler(EncodedSize.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        measurement.parameters().forEach(options::param);
        return new Runner(options.build()).runSingle();
    }
}
