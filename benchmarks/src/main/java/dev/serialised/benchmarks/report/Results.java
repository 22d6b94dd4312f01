package dev.serialised.benchmarks.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.serialised.benchmarks.EncodedSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;

/** The measurements of one or more runs. */
final class Results {
    private final Map<Measurement, Figures> figures = new LinkedHashMap<>();
    private final Set<String> runtimes = new TreeSet<>();

    /** Reads JMH's JSON. Where two files have the same measurement, the later one counts. */
    static Results read(List<Path> files) throws IOException {
        return read(files, (_, later) -> later);
    }

    static Results read(List<Path> files, BinaryOperator<Figures> choice) throws IOException {
        Results results = new Results();
        for (Path file : files) {
            JsonNode entries = new ObjectMapper().readTree(file.toFile());
            if (!entries.isArray()) {
                throw new IOException(file + " does not hold JMH's results");
            }
            for (JsonNode entry : entries) {
                if (!entry.at("/primaryMetric/scoreUnit").asText().equals("ns/op")) {
                    throw new IOException(file + " has a result that is not in ns/op");
                }
                results.add(entry, choice);
            }
        }
        return results;
    }

    private void add(JsonNode entry, BinaryOperator<Figures> choice) {
        Map<String, String> parameters = new HashMap<>();
        entry.path("params")
                .properties()
                .forEach(parameter ->
                        parameters.put(parameter.getKey(), parameter.getValue().asText()));
        // The report is published, and the folder means nothing to its readers.
        parameters.computeIfPresent(
                "document", (_, path) -> String.valueOf(Path.of(path).getFileName()));
        JsonNode times = entry.at("/primaryMetric/scorePercentiles");
        double median = times.path("50.0").asDouble();
        double spread = (times.path("100.0").asDouble() - times.path("0.0").asDouble()) / median;
        figures.merge(
                Measurement.of(entry.path("benchmark").asText(), parameters),
                new Figures(median, spread, metric(entry, "gc.alloc.rate.norm"), metric(entry, EncodedSize.METRIC)),
                choice);
        runtimes.add(
                entry.path("vmName").asText() + " " + entry.path("vmVersion").asText());
    }

    private static OptionalDouble metric(JsonNode entry, String name) {
        JsonNode median = entry.path("secondaryMetrics")
                .path(name)
                .path("scorePercentiles")
                .path("50.0");
        return median.isNumber() ? OptionalDouble.of(median.asDouble()) : OptionalDouble.empty();
    }

    Optional<Figures> of(Measurement measurement) {
        return Optional.ofNullable(figures.get(measurement));
    }

    /** The last measurement of the same method that has at least these parameters. */
    Optional<Measurement> lastLike(Measurement wanted) {
        return figures.keySet().stream()
                .filter(measurement -> measurement.name().equals(wanted.name())
                        && measurement
                                .parameters()
                                .entrySet()
                                .containsAll(wanted.parameters().entrySet()))
                .reduce((_, later) -> later);
    }

    Map<Measurement, Figures> all() {
        return figures;
    }

    Set<String> runtimes() {
        return runtimes;
    }
}
