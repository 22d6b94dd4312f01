package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Exercise;
import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.report.Measurement;
import dev.serialised.benchmarks.report.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The gates, and the figures that help to explain them. Every ratio is ours over theirs. */
public final class Gates {
    /** The same work on each of the five shapes, with a gate on the geometric mean of the ratios. */
    private record Mean(String work, String ours, String theirMethod, OptionalDouble most) {
        List<Comparison> comparisons() {
            return Dataset.SHAPES.stream()
                    .map(data ->
                            Comparison.of(work + " " + data.title(), ours, theirMethod, Map.of("data", data.name())))
                    .toList();
        }
    }

    private static final Mean SERIALISE =
            new Mean("serialise", "DataSerialise.toBytes", "fory", OptionalDouble.of(1.4));
    private static final List<Mean> MEANS = List.of(
            SERIALISE,
            new Mean("deserialise", "DataDeserialise.deserialise", "fory", OptionalDouble.of(1.2)),
            new Mean("scan", "DataScan.inPlace", "heapRecords", OptionalDouble.of(2)));

    /** Each is timed on a chain of 65,535 nodes and on a full tree of as many. */
    private static final Map<String, String> DEPTH_WORK = new TreeMap<>(Map.of(
            "fold", "TreeSum.byFold",
            "validate", "TreeValidate.validate",
            "deserialise", "TreeDeserialise.deserialise",
            "serialise", "TreeSerialise.toBytes"));

    private static final String COLD_READ = "cold start by read";
    private static final String COLD_MAP = "cold start by map";
    private static final String LINES = "generated lines";

    private final Pattern filter;
    private final List<Comparison> others;
    private final Verdicts verdicts = new Verdicts();

    /** @param filter chooses the rows whose names contain it */
    public Gates(Pattern filter, String document) {
        this.filter = filter;
        others = others(Map.of("document", document));
    }

    private static List<Comparison> others(Map<String, String> document) {
        Map<String, String> syntax = Map.of("data", "SYNTAX");
        Measurement meshScan = Measurement.of("DataScan.inPlace", Map.of("data", "MESH"));
        List<Comparison> others = new ArrayList<>(List.of(
                new Comparison(
                        "scan mesh",
                        meshScan,
                        Measurement.of("MeshScan.flatBuffers", Map.of()),
                        OptionalDouble.of(1.5)),
                Comparison.of("scan document", "DocumentScan.inPlace", "heapRecords", document)
                        .atMost(2),
                Comparison.of("scan document", "DocumentScan.inPlace", "flatBuffers", document)
                        .atMost(0.5),
                Comparison.of("serialise document", "DocumentSerialise.toBytes", "fory", document)
                        .atMost(1.1),
                Comparison.of("deserialise document", "DocumentDeserialise.deserialise", "fory", document),
                Comparison.of("serialise message", "MessageSerialise.toBytes", "fory", Map.of())
                        .atMost(1.75),
                Comparison.of("deserialise message", "MessageDeserialise.deserialise", "fory", Map.of()),
                Comparison.of("serialise syntax", "DataSerialise.toBytes", "fory", syntax),
                Comparison.of("deserialise syntax", "DataDeserialise.deserialise", "fory", syntax),
                Comparison.of("scan syntax", "DataScan.inPlace", "heapRecords", syntax),
                new Comparison(
                        "fold syntax",
                        Measurement.of("SyntaxFold.byFold", Map.of()),
                        Measurement.of("DataScan.heapRecords", syntax),
                        OptionalDouble.empty())));
        for (Dataset data : Dataset.values()) {
            Map<String, String> parameters = Map.of("data", data.name());
            others.add(new Comparison(
                    "validate " + data.title(),
                    Measurement.of("DataValidate.validate", parameters),
                    Measurement.of("DataScan.heapRecords", parameters),
                    OptionalDouble.empty()));
        }
        DEPTH_WORK.forEach((work, benchmark) -> others.add(new Comparison(
                work + " chain",
                Measurement.of(benchmark, Map.of("depth", "16", "shape", "LOPSIDED")),
                Measurement.of(benchmark, Map.of("depth", "16", "shape", "FULL")),
                OptionalDouble.of(6))));
        return others;
    }

    /** Prints the table, and returns whether every chosen gate was met. */
    public boolean judge(int rounds) throws IOException, InterruptedException, ReflectiveOperationException {
        List<Measurement> measurements = Stream.concat(
                        MEANS.stream().flatMap(mean -> mean.comparisons().stream()), others.stream())
                .filter(this::isChosen)
                .flatMap(comparison -> Stream.of(comparison.ours(), comparison.theirs()))
                .distinct()
                .toList();
        if (!measurements.isEmpty()) {
            Exercise.typesOf(Contender.SERIALISED);
            Exercise.typesOf(Contender.FORY);
            add(Turns.time(measurements, rounds));
        }
        if (isChosen(COLD_READ) || isChosen(COLD_MAP)) {
            ColdStart cold = ColdStart.time(BuildOutput.applicationClassPath(), rounds);
            addColdStart(COLD_READ, cold.byRead(), cold.onlyBytes(), 2);
            addColdStart(COLD_MAP, cold.byMap(), cold.onlyBytes(), 3);
        }
        if (isChosen(LINES)) {
            verdicts.count(LINES, BuildOutput.linesGeneratedForTheSyntaxTree(), 30_000);
        }
        if (verdicts.isEmpty()) {
            throw new IllegalArgumentException("No row's name contains " + filter);
        }
        System.out.println(verdicts);
        return verdicts.allMet();
    }

    private void add(Map<Measurement, Timer> timers) {
        for (Mean mean : MEANS) {
            addMean(
                    mean.work(),
                    mean.comparisons().stream()
                            .filter(this::isChosen)
                            .map(comparison -> addTime(comparison, timers))
                            .toList(),
                    mean.most());
        }
        others.stream().filter(this::isChosen).forEach(comparison -> addTime(comparison, timers));
        addMean(
                "size",
                SERIALISE.comparisons().stream()
                        .filter(this::isChosen)
                        .map(comparison -> addSize(comparison, timers))
                        .toList(),
                OptionalDouble.empty());
    }

    private double addTime(Comparison comparison, Map<Measurement, Timer> timers) {
        double ours = Objects.requireNonNull(timers.get(comparison.ours())).medianNanos();
        double theirs = Objects.requireNonNull(timers.get(comparison.theirs())).medianNanos();
        verdicts.ratio(
                comparison.name(),
                Units.time(ours),
                Units.time(theirs),
                Contender.label(comparison.theirs().method()),
                ours / theirs,
                comparison.most());
        return ours / theirs;
    }

    private double addSize(Comparison comparison, Map<Measurement, Timer> timers) {
        double ours =
                (double) Objects.requireNonNull(timers.get(comparison.ours())).encodedSize();
        double theirs =
                (double) Objects.requireNonNull(timers.get(comparison.theirs())).encodedSize();
        verdicts.ratio(
                comparison.name().replace(SERIALISE.work(), "size"),
                Units.bytes(OptionalDouble.of(ours)),
                Units.bytes(OptionalDouble.of(theirs)),
                Contender.label(comparison.theirs().method()),
                ours / theirs,
                OptionalDouble.empty());
        return ours / theirs;
    }

    private void addColdStart(String name, double ours, double onlyBytes, double most) {
        if (isChosen(name)) {
            verdicts.ratio(
                    name,
                    Units.time(ours),
                    Units.time(onlyBytes),
                    "Only bytes",
                    ours / onlyBytes,
                    OptionalDouble.of(most));
        }
    }

    /** A mean of fewer than all the shapes would say nothing about its gate. */
    private void addMean(String work, List<Double> ratios, OptionalDouble most) {
        if (ratios.size() == Dataset.SHAPES.size()) {
            double mean =
                    Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
            verdicts.ratio(work + ", geometric mean", "", "", "", mean, most);
        }
    }

    private boolean isChosen(Comparison comparison) {
        return isChosen(comparison.name());
    }

    private boolean isChosen(String name) {
        return filter.matcher(name).find();
    }
}
