package dev.serialised.benchmarks.command;

import dev.serialised.benchmarks.gates.Gates;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "gates", description = "Judges the gates in one JVM. Exits with 3 if any is missed.")
final class GatesCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "REGEX", description = "Only the rows whose names contain it.")
    Pattern filter = Pattern.compile("");

    @Option(names = "--document", paramLabel = "JSON", description = "citm_catalog.json (default: a generated one).")
    String document = "generated";

    @Option(names = "--rounds", paramLabel = "COUNT", description = "Turns for each (default: ${DEFAULT-VALUE}).")
    int rounds = 15;

    @Override
    public Integer call() throws Exception {
        if (rounds < 1) {
            throw new IllegalArgumentException("--rounds must be at least 1");
        }
        return new Gates(filter, document).judge(rounds) ? 0 : Main.TOO_SLOW;
    }
}
