package dev.serialised.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command that looks into files, whose types {@code --schema} may give. */
abstract class InspectingCommand extends ReadingCommand {
    static final String FILE_HELP = "A data file, or - for standard input.";
    static final String TYPE_HELP = "A data file or a saved schema, or - for standard input.";
    static final String PATH_HELP =
            "A part of the value: .lines[3].sku, or .stock[\"A-1\"] for a map's key. Default: the whole value.";

    @Option(
            names = {"-s", "--schema"},
            paramLabel = "FILE",
            description = "A saved schema or a NAMED file that gives the type of a FINGERPRINT message, or names to a"
                    + " BARE file. May be repeated.")
    List<String> schemaFiles = new ArrayList<>();

    private final SuppliedSchemas supplied = new SuppliedSchemas();

    InspectingCommand(Streams streams) {
        super(streams);
    }

    /** Does the command's work, and returns its exit code. */
    abstract int inspect() throws IOException;

    @Override
    public final Integer call() throws IOException {
        for (String file : schemaFiles) {
            supplied.add(Input.label(file), schemaIn(file));
        }
        try {
            return inspect();
        } finally {
            supplied.warning().ifPresent(streams::report);
        }
    }

    final <R> R read(String name, Reading<R> reading) throws IOException {
        return read(name, supplied, exitCodeForBadData(), reading);
    }

    int exitCodeForBadData() {
        return Exit.NO;
    }
}
