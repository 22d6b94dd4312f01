package dev.serialised.benchmarks.command;

import dev.serialised.benchmarks.report.Change;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Compares two runs. Exits with 3 if anything is more than 10%% slower.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(arity = "2", paramLabel = "JSON", description = "JMH's results: before, then after.")
    List<Path> runs = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (runs.size() != 2) {
            throw new IllegalArgumentException("compare takes two files, but got " + runs.size());
        }
        Change change = Change.between(runs.getFirst(), runs.getLast());
        System.out.printf("%s%nMore than 10%% slower: %d%n", change.table(), change.slower());
        return change.slower() == 0 ? 0 : Main.TOO_SLOW;
    }
}
