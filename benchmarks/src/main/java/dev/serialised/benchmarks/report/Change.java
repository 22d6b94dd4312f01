package dev.serialised.benchmarks.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Two runs side by side.
 *
 * @param slower how many measurements took more than 10% longer in the second
 */
public record Change(String table, int slower) {
    private static final double TOLERATED = 1.1;

    public static Change between(Path beforeRun, Path afterRun) throws IOException {
        Results before = Results.read(List.of(beforeRun));
        Results after = Results.read(List.of(afterRun));
        if (Collections.disjoint(before.all().keySet(), after.all().keySet())) {
            throw new IOException(beforeRun + " and " + afterRun + " have no measurement in common");
        }
        Set<Measurement> all = new LinkedHashSet<>(before.all().keySet());
        all.addAll(after.all().keySet());
        StringBuilder table = new StringBuilder(
                "| Benchmark | Before | After | After ÷ before | |\n| --- | ---: | ---: | ---: | --- |\n");
        int slower = 0;
        for (Measurement measurement : all) {
            String name = (measurement.name() + " " + measurement.setting()).strip();
            Optional<Double> first = before.of(measurement).map(Figures::nanos);
            Optional<Double> second = after.of(measurement).map(Figures::nanos);
            Optional<Double> ratio = first.flatMap(from -> second.map(to -> to / from));
            boolean isSlower = ratio.isPresent() && ratio.get() > TOLERATED;
            slower += isSlower ? 1 : 0;
            table.append(Tables.row(
                    name,
                    first.map(Units::time).orElse(""),
                    second.map(Units::time).orElse(""),
                    ratio.map(Units::number).orElse(""),
                    isSlower ? "**slower**" : ""));
        }
        return new Change(table.toString(), slower);
    }
}
