package dev.serialised.examples.calls;

import dev.serialised.Mapped;
import dev.serialised.SerialisedException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** {@code index FOLDER FILE}, or {@code callers FILE METHOD}. */
public final class CallsCommand {
    private static final int REFUSED = 2;

    private CallsCommand() {}

    /** Exits with 2 if it refuses its input. */
    public static void main(String[] args) {
        System.exit(run(args, System.out, System.err));
    }

    static int run(String[] args, PrintStream out, PrintStream err) {
        try {
            if (args.length == 3 && args[0].equals("index")) {
                Calls.index(Path.of(args[1]), Path.of(args[2]), err::println);
            } else if (args.length == 3 && args[0].equals("callers")) {
                try (Mapped<CorpusPointer> corpus = CorpusPointer.map(Path.of(args[1]))) {
                    Calls.callersOf(corpus.root(), args[2]).forEach(out::println);
                }
            } else {
                err.println("Usage: index FOLDER FILE, or callers FILE METHOD");
                return REFUSED;
            }
            return 0;
        } catch (NoSuchFileException missing) {
            err.println(missing.getFile() + " does not exist.");
        } catch (IOException | UncheckedIOException | SerialisedException failure) {
            err.println(failure.getMessage());
        }
        return REFUSED;
    }
}
