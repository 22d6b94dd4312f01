package dev.serialised.cli;

import dev.serialised.jackson.dump.JsonDump;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dump",
        description = "Prints the value, or the part at a path, as JSON. A log gives a line for each value.")
final class DumpCommand extends ValuesCommand {
    @Parameters(index = "1", arity = "0..1", paramLabel = "PATH", description = PATH_HELP)
    String path = "";

    @Option(
            names = {"-c", "--compact"},
            description = "Print one line, without spaces.")
    boolean compact;

    DumpCommand(Streams streams) {
        super(streams);
    }

    @Override
    boolean visit(Input input) throws IOException {
        JsonDump.print(Place.find(value(input), path), streams.out(), compact || input.log() != null);
        return true;
    }
}
