package dev.serialised.benchmarks.command;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            GatesCommand.class,
            MeasureCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            CompileCostCommand.class
        })
public final class Main {
    /** The exit status of a verdict against us. A failure is 1, and a wrong command line 2. */
    static final int TOO_SLOW = 3;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setExecutionExceptionHandler((failure, command, _) -> {
                    command.getErr().println(failure);
                    return 1;
                })
                .execute(arguments));
    }
}
