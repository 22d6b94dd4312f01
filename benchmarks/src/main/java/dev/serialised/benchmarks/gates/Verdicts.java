package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.report.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A table of figures, some of which have a gate to pass. */
final class Verdicts {
    private static final String ROW = "%-30s %10s %10s %-18s %7s  %s";

    private final List<String> rows = new ArrayList<>();
    private boolean allMet = true;

    void ratio(String name, String ours, String theirs, String against, double ratio, OptionalDouble most) {
        add(name, ours, theirs, against, Units.number(ratio), most.isPresent() ? judge(ratio, most.getAsDouble()) : "");
    }

    void count(String name, long count, int most) {
        add(name, String.format(Locale.ROOT, "%,d", count), "", "", "", judge((double) count, most));
    }

    private String judge(double figure, double most) {
        boolean met = figure <= most;
        allMet &= met;
        return (met ? "met" : "MISSED") + ": at most " + Units.number(most);
    }

    private void add(Object... cells) {
        rows.add(ROW.formatted(cells).stripTrailing());
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    boolean allMet() {
        return allMet;
    }

    @Override
    public String toString() {
        return ROW.formatted("", "ours", "theirs", "", "ratio", "gate") + "\n" + String.join("\n", rows);
    }
}
