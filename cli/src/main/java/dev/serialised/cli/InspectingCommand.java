package dev.serialised.cli;

import dev.serialised.SerialisedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What the commands share: {@code --schema}, opening files, and naming the file in a failure. */
abstract class InspectingCommand implements Callable<Integer> {
    static final String FILE_HELP = "A data file, or - for standard input.";
    static final String TYPE_HELP = "A data file or a saved schema, or - for standard input.";
    static final String PATH_HELP =
            "A part of the value: .lines[3].sku, or .stock[\"A-1\"] for a map's key. Default: the whole value.";

    /** Work on an open file. */
    interface Reading<R> {
        R apply(Input input) throws IOException;
    }

    final Streams streams;

    @Option(
            names = {"-s", "--schema"},
            paramLabel = "FILE",
            description = "A saved schema or a NAMED file that gives the type of a FINGERPRINT message, or names to a"
                    + " BARE file. May be repeated.")
    List<String> schemaFiles = new ArrayList<>();

    private final SuppliedSchemas supplied = new SuppliedSchemas();
    private boolean standardInputTaken;

    InspectingCommand(Streams streams) {
        this.streams = streams;
    }

    /** Does the command's work, and returns its exit code. */
    abstract int inspect() throws IOException;

    @Override
    public final Integer call() throws IOException {
        for (String file : schemaFiles) {
            supplied.add(Input.label(file), read(file, new SuppliedSchemas(), Exit.TROUBLE, Input::schema));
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

    private <R> R read(String name, SuppliedSchemas schemas, int forBadData, Reading<R> reading) throws IOException {
        if (name.equals(Input.STANDARD)) {
            if (standardInputTaken) {
                throw new Failure(Exit.TROUBLE, "only one file can be standard input");
            }
            standardInputTaken = true;
        }
        try (Input input = Input.open(name, streams.in(), schemas)) {
            return reading.apply(input);
        } catch (SerialisedException fault) {
            throw new Failure(forBadData, Input.label(name) + ": " + fault.getMessage());
        } catch (Failure failure) {
            throw new Failure(
                    Math.max(failure.exitCode(), forBadData), Input.label(name) + ": " + failure.getMessage());
        }
    }
}
