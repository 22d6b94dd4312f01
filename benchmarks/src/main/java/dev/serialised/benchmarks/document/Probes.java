package dev.serialised.benchmarks.document;

import dev.serialised.Mapped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Programs that give one answer from a file, and exit. They have no lambda and join no strings, since the first of either
 * costs a new JVM more than the rest of the program.
 */
public final class Probes {
    private Probes() {}

    /** Prints the file's length. */
    public static final class OnlyBytes {
        private OnlyBytes() {}

        public static void main(String[] arguments) throws IOException {
            System.out.println(Files.readAllBytes(Path.of(arguments[0])).length);
        }
    }

    /** Prints the length of the name of the last performance's event. */
    public static final class ByRead {
        private ByRead() {}

        public static void main(String[] arguments) throws IOException {
            System.out.println(PointerCatalogues.lastEvent(CataloguePointer.read(Path.of(arguments[0])))
                    .length());
        }
    }

    /** Prints the same as {@link ByRead}. */
    public static final class ByMap {
        private ByMap() {}

        public static void main(String[] arguments) throws IOException {
            try (Mapped<CataloguePointer> file = CataloguePointer.map(Path.of(arguments[0]))) {
                System.out.println(PointerCatalogues.lastEvent(file.root()).length());
            }
        }
    }

    /** What {@link ByRead} and {@link ByMap} must print. */
    public static int answer(Catalogue catalogue) {
        return HeapCatalogues.lastEvent(catalogue).length();
    }
}
