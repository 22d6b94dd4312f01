package dev.serialised.benchmarks.command;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {GatesCommand.class, MeasureCommand.class, ReportCommand.class, CompileCostCommand.class})
public final class Main {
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
