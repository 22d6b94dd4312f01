package dev.serialised.cli;

import dev.serialised.SerialisedException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the command, and turns every failure into one line and an exit code. */
@Command(
        name = "serialised",
        description = "Inspects serialised files, without the classes that wrote them.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:success",
            "1:invalid data, nothing at the path, or schemas that differ",
            "2:wrong usage, or any other trouble"
        })
public final class Main {
    private Main() {}

    /** Runs one command and exits. */
    public static void main(String[] args) {
        System.exit(run(Streams.standard(), args));
    }

    static int run(Streams streams, String... args) {
        try {
            try {
                return execute(streams, args);
            } finally {
                streams.out().flush();
            }
        } catch (ParameterException misuse) {
            String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
            return report(
                    streams,
                    misuse.getMessage() + suggestion(misuse) + " (see '" + command + " --help')",
                    Exit.TROUBLE);
        } catch (Failure failure) {
            return report(streams, String.valueOf(failure.getMessage()), failure.exitCode());
        } catch (SerialisedException fault) {
            return report(streams, String.valueOf(fault.getMessage()), Exit.NO);
        } catch (IOException failure) {
            return Streams.isClosedPipe(failure)
                    ? Exit.CLOSED_PIPE
                    : report(streams, "cannot write the output: " + failure.getMessage(), Exit.TROUBLE);
        } catch (OutOfMemoryError exhausted) {
            return report(streams, "out of memory: give Java a larger heap with -Xmx", Exit.TROUBLE);
        } catch (Throwable unexpected) {
            // A mapped file that shrinks while it is read comes here, as an InternalError.
            return report(streams, "unexpected failure: " + unexpected, Exit.TROUBLE);
        }
    }

    private static int execute(Streams streams, String[] args) throws Throwable {
        StringWriter help = new StringWriter();
        CommandLine commandLine = new CommandLine(new Main())
                .addSubcommand(new SchemaCommand(streams))
                .addSubcommand(new DumpCommand(streams))
                .addSubcommand(new FindCommand(streams))
                .addSubcommand(new ExplainCommand(streams))
                .addSubcommand(new ValidateCommand(streams))
                .addSubcommand(new DiffCommand(streams))
                .addSubcommand(new PackCommand(streams))
                .addSubcommand(new SalvageCommand(streams))
                .addSubcommand(new CommandLine.HelpCommand())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(streams.colour() ? Ansi.ON : Ansi.OFF))
                .setOut(new PrintWriter(help));
        requireKnownCommand(commandLine, args);
        try {
            int exitCode = new CommandLine.RunLast().execute(commandLine.parseArgs(args));
            streams.out().write(help.toString());
            return exitCode;
        } catch (ExecutionException wrapped) {
            throw Objects.requireNonNullElse(wrapped.getCause(), wrapped);
        }
    }

    /** Picocli would pass over the word, and complain of whatever follows it. */
    private static void requireKnownCommand(CommandLine commandLine, String[] args) {
        int at = args.length > 1 && args[0].equals("help") ? 1 : 0;
        Set<String> known = commandLine.getSubcommands().keySet();
        if (at < args.length && !args[at].startsWith("-") && !known.contains(args[at])) {
            throw new ParameterException(
                    commandLine, "Unknown command '" + args[at] + "'" + Suggestions.forWord(args[at], known));
        }
    }

    private static String suggestion(ParameterException misuse) {
        if (misuse instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            return Suggestions.forWord(
                    unmatched.getUnmatched().get(0).split("=", -1)[0],
                    misuse.getCommandLine().getCommandSpec().optionsMap().keySet());
        }
        return "";
    }

    private static int report(Streams streams, String message, int exitCode) {
        streams.report(message);
        return exitCode;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"serialised " + Objects.requireNonNullElse(version, "(not built as a jar)")};
        }
    }
}
