package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.report.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A table of figures, some of which have a gate to pass. */
final class Verdicts {
    private static final String ROW = "%-28s %10s %10s %-12s %7s  %s";

    private final List<String> rows = new ArrayList<>();
    private boolean allMet = true;

    void ratio(String name, String ours, String theirs, String against, double ratio, OptionalDouble most) {
        String verdict = "";
        if (most.isPresent()) {
            boolean met = ratio <= most.getAsDouble();
            allMet &= met;
            verdict = (met ? "met: " : "MISSED: ") + "at most " + Units.number(most.getAsDouble());
        }
        rows.add(ROW.formatted(name, ours, theirs, against, Units.number(ratio), verdict)
                .stripTrailing());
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
