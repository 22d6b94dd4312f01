package dev.serialised.cli;

import dev.serialised.engine.Span;
import dev.serialised.engine.Validator;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "validate", description = "Checks every byte, and says where the first fault is.")
final class ValidateCommand extends ValuesCommand {
    ValidateCommand(Streams streams) {
        super(streams);
    }

    @Override
    boolean visit(Input input) throws IOException {
        Span value = value(input);
        try (Progress progress = new Progress(streams, value.byteSize())) {
            Validator.validate(value, progress);
        }
        if (input.log() == null) {
            print(value.layout() + ", " + (input.end() - input.start()) + " bytes, "
                    + input.header().kind() + " header" + (each ? ", at byte " + input.start() : ""));
        }
        return true;
    }

    @Override
    void finish(LogInput log) throws IOException {
        print("log, " + counted(log.count(), "value") + " of " + counted(log.versionCount(), "version") + ", "
                + log.end() + " bytes");
    }

    private void print(String verdict) throws IOException {
        streams.out().write(Escapes.forTerminal(Input.label(file) + ": valid " + verdict) + "\n");
    }
}
