package dev.serialised.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Prints a hex dump that says what each byte means.")
final class ExplainCommand extends ValuesCommand {
    private static final long DEFAULT_LINES = 200;

    enum When {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Parameters(index = "1", arity = "0..1", paramLabel = "PATH", description = PATH_HELP)
    String path = "";

    @Option(
            names = {"-n", "--limit"},
            paramLabel = "LINES",
            description = "Stop after this many lines. Default: " + DEFAULT_LINES + ", or no limit with --all.")
    @Nullable
    Long limit;

    @Option(
            names = {"-a", "--all"},
            description = "Show every byte, also of long values.")
    boolean all;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "WHEN",
            description = "auto (on a terminal; the default), always or never.")
    When colour = When.AUTO;

    /** One for all the values, since they share the limit. */
    private @Nullable HexLines hex;

    ExplainCommand(Streams streams) {
        super(streams);
    }

    @Override
    int inspect() throws IOException {
        if (limit != null && limit < 1) {
            throw new Failure(Exit.TROUBLE, "--limit must be at least 1, but is " + limit);
        }
        return super.inspect();
    }

    @Override
    boolean visit(Input input) throws IOException {
        if (hex == null) {
            long lines = limit != null ? limit : all ? Long.MAX_VALUE : DEFAULT_LINES;
            boolean coloured = colour == When.ALWAYS || (colour == When.AUTO && streams.colour());
            hex = new HexLines(streams.out(), input.bytes(), coloured, all, lines);
        }
        LogInput log = input.log();
        if (path.isEmpty() && log != null) {
            log.explainHead(hex);
        } else if (path.isEmpty()) {
            // First, since the header says much about a file that does not open.
            HeaderExplanation.print(input.header(), input.start(), hex);
        }
        Walk.over(Place.find(value(input), path), new BodyExplanation(hex));
        if (path.isEmpty() && log != null) {
            log.explainChecksum(hex);
        }
        return !hex.isFull();
    }
}
