package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Exercise;
import dev.serialised.benchmarks.gates.Comparison.Subject;
import dev.serialised.benchmarks.report.Units;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Measures the {@link Rows}, the cold start and the generated lines, and judges them. */
public final class Gates {
    private static final String COLD_READ = "cold start by read";
    private static final String COLD_MAP = "cold start by map";
    private static final String LINES = "generated lines";

    private final Pattern filter;
    private final Rows rows;
    private final Verdicts verdicts = new Verdicts();
    private final Map<Comparison, Double> ratios = new HashMap<>();

    /** @param filter chooses the rows whose names contain it */
    public Gates(Pattern filter, String document) {
        this.filter = filter;
        this.rows = new Rows(document);
    }

    /** Prints the table, and returns whether every chosen gate was met. */
    public boolean judge(int rounds) throws IOException, InterruptedException, ReflectiveOperationException {
        for (Rows.Batch batch : rows.batches) {
            time(chosen(batch.comparisons()), rounds);
        }
        for (Rows.Mean mean : rows.means) {
            addMean(mean);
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

    private void time(List<Comparison> comparisons, int rounds) throws IOException, ReflectiveOperationException {
        if (comparisons.isEmpty()) {
            return;
        }
        if (ratios.isEmpty()) {
            Exercise.typesOf(Contender.SERIALISED);
            dev.serialised.benchmarks.compact.Exercise.typesOf(Contender.SERIALISED);
            Exercise.typesOf(Contender.FORY);
        }
        Map<Subject, Timer> timers = Turns.time(
                comparisons.stream()
                        .flatMap(each -> Stream.of(each.ours(), each.theirs()))
                        .distinct()
                        .toList(),
                rounds);
        for (Comparison comparison : comparisons) {
            Timer ours = Objects.requireNonNull(timers.get(comparison.ours()));
            Timer theirs = Objects.requireNonNull(timers.get(comparison.theirs()));
            String against = comparison.against();
            if (against.equals("plain")) {
                against += ", size " + Units.number((double) ours.encodedSize() / (double) theirs.encodedSize());
            }
            add(comparison, ours.medianNanos(), theirs.medianNanos(), against, Units::time);
        }
    }

    private void add(Comparison comparison, double ours, double theirs, String against, DoubleFunction<String> unit) {
        ratios.put(comparison, ours / theirs);
        verdicts.ratio(
                comparison.name(), unit.apply(ours), unit.apply(theirs), against, ours / theirs, comparison.most());
    }

    private void addMean(Rows.Mean mean) throws IOException, ReflectiveOperationException {
        for (Comparison comparison : mean.ofSizes() ? chosen(mean.comparisons()) : List.<Comparison>of()) {
            add(
                    comparison,
                    (double) new Timer(comparison.ours()).encodedSize(),
                    (double) new Timer(comparison.theirs()).encodedSize(),
                    comparison.against(),
                    size -> Units.bytes(OptionalDouble.of(size)));
        }
        // A mean of fewer than all the shapes would say nothing about its gate.
        if (ratios.keySet().containsAll(mean.comparisons())) {
            double logarithm = mean.comparisons().stream()
                    .mapToDouble(each -> Math.log(Objects.requireNonNull(ratios.get(each))))
                    .average()
                    .orElseThrow();
            verdicts.ratio(mean.name() + ", geometric mean", "", "", "", Math.exp(logarithm), mean.most());
        }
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

    private List<Comparison> chosen(List<Comparison> comparisons) {
        return comparisons.stream().filter(each -> isChosen(each.name())).toList();
    }

    private boolean isChosen(String name) {
        return filter.matcher(name).find();
    }
}
