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
            description = "The file holds values one after another: take each in turn. A log needs no option.")
    boolean each;

    ValuesCommand(Streams streams) {
        super(streams);
    }

    /** Deals with the value that the input stands at, and returns whether to go on. */
    abstract boolean visit(Input input) throws IOException;

    /** Comes after the last value of a log. */
    void finish(LogInput log) throws IOException {}

    @Override
    int inspect() throws IOException {
        return read(file, input -> {
            try {
                LogInput log = input.log();
                if (log != null) {
                    visitLog(input, log);
                } else {
                    while (visit(input) && each && input.advance()) {}
                }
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

    private void visitLog(Input input, LogInput log) throws IOException {
        each = true;
        while (input.advance()) {
            if (!visit(input)) {
                return;
            }
        }
        finish(log);
        long torn = input.bytes().end() - log.end();
        if (torn > 0) {
            streams.report(Input.label(file) + ": left out a torn tail of " + counted(torn, "byte") + ", at byte "
                    + log.end());
        }
    }

    final Span value(Input input) {
        return input.value(each);
    }
}
