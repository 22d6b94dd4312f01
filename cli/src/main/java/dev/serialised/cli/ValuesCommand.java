package dev.serialised.cli;

import dev.serialised.engine.Span;
import java.io.IOException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that looks at the value in a file, or at each of several. */
abstract class ValuesCommand extends InspectingCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
    String file = "";

    @Option(
            names = {"-e", "--each"},
            description = "The file holds values one after another: take each in turn.")
    boolean each;

    ValuesCommand(Streams streams) {
        super(streams);
    }

    /** Deals with the value that the input stands at, and returns whether to go on. */
    abstract boolean visit(Input input) throws IOException;

    @Override
    int inspect() throws IOException {
        return read(file, input -> {
            try {
                while (visit(input) && each && input.advance()) {}
            } catch (Failure failure) {
                // Unlike a fault in the bytes, it has no position of its own.
                throw each
                        ? new Failure(
                                failure.exitCode(),
                                "in the value at byte " + input.start() + ": " + failure.getMessage())
                        : failure;
            }
            return Exit.OK;
        });
    }

    final Span value(Input input) {
        return input.value(each);
    }
}
