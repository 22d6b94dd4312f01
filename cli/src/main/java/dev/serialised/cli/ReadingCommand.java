package dev.serialised.cli;

import dev.serialised.SerialisedException;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** A command that opens files, and names the file in a failure. */
abstract class ReadingCommand implements Callable<Integer> {
    /** Work on an open file. */
    interface Reading<R> {
        R apply(Input input) throws IOException;
    }

    final Streams streams;
    private boolean standardInputTaken;

    ReadingCommand(Streams streams) {
        this.streams = streams;
    }

    /** The type of a file that an option names. */
    final Schema schemaIn(String name) throws IOException {
        return read(name, new SuppliedSchemas(), Exit.TROUBLE, Input::schema);
    }

    final <R> R read(String name, SuppliedSchemas schemas, int forBadData, Reading<R> reading) throws IOException {
        claim(name);
        try (Input input = Input.open(name, streams.in(), schemas)) {
            return reading.apply(input);
        } catch (SerialisedException fault) {
            throw new Failure(forBadData, Input.label(name) + ": " + fault.getMessage());
        } catch (Failure failure) {
            throw new Failure(
                    Math.max(failure.exitCode(), forBadData), Input.label(name) + ": " + failure.getMessage());
        }
    }

    /** Notes that a file is about to be read. */
    final void claim(String name) {
        if (name.equals(Input.STANDARD)) {
            if (standardInputTaken) {
                throw new Failure(Exit.TROUBLE, "only one file can be standard input");
            }
            standardInputTaken = true;
        }
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The path of an argument that cannot be a standard stream. */
    static Path fileOnly(String name, String label) {
        if (name.equals(Input.STANDARD)) {
            throw new Failure(Exit.TROUBLE, label + " must be a file, and not -");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new Failure(Exit.TROUBLE, name + ": " + invalid.getReason());
        }
    }
}
