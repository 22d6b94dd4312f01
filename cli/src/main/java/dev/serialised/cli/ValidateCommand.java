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
        String verdict = Input.label(file) + ": valid " + value.layout() + ", " + (input.end() - input.start())
                + " bytes, " + input.header().kind() + " header" + (each ? ", at byte " + input.start() : "");
        streams.out().write(Escapes.forTerminal(verdict) + "\n");
        return true;
    }
}
