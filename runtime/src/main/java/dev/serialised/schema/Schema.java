package dev.serialised.schema;

import dev.serialised.MalformedDataException;
import dev.serialised.support.AtomicFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The complete description of a type. Immutable and thread-safe.
 *
 * <p>Two schemas are equal when they have the same structure and layouts, and the same names of constructors, components and enum
 * constants. The names of types and defaults take no part, nor do earlier names unless one is in use again.
 */
public final class Schema {
    private final Desc root;
    private final Definitions definitions;
    private final boolean hasCompactRoot;
    private final Layout layout;
    private final byte[] identity;
    private final byte[] saved;
    private final long fingerprint;

    private Schema(Desc root, boolean isCompact, Definitions definitions) {
        this.root = root;
        this.definitions = definitions;
        this.layout = LayoutSolver.solve(root, isCompact, definitions);
        this.hasCompactRoot = isCompact && hasTable(layout);
        byte[] structure = SchemaWriter.structure(root, hasCompactRoot, definitions);
        this.saved = SchemaWriter.saved(formatVersion(), structure, definitions.all());
        this.identity = SchemaWriter.identity(structure, definitions.all());
        this.fingerprint = SchemaWriter.fingerprint(identity);
    }

    /** Any other root has no layout of its own, since it has the same bytes in both. */
    private static boolean hasTable(Layout type) {
        return type.element != null
                && (type.kind() == Layout.Kind.OPTIONAL ? hasTable(type.element) : type.element.width() <= 0);
    }

    /**
     * Builds a plain schema by hand. Definitions are renumbered in the order in which they are first mentioned, and those
     * that the root does not reach are left out.
     *
     * @throws IllegalArgumentException if a reference is out of range, a name is repeated, a record contains itself
     *     directly, or one of the {@link Limits} is passed
     */
    public static Schema of(Desc root, List<Definition> definitions) {
        return of(root, false, new Renumbering(definitions, null));
    }

    /**
     * As {@link #of(Desc, List)}, with a choice of layouts.
     *
     * @param isCompact is asked about the root, and about the {@link Desc.Ref} of each record and sealed interface
     */
    public static Schema of(Desc root, List<Definition> definitions, Predicate<Desc> isCompact) {
        return of(root, isCompact.test(root), new Renumbering(definitions, isCompact));
    }

    private static Schema of(Desc root, boolean isCompact, Renumbering renumbering) {
        Desc renumberedRoot = renumbering.renumber(root, 0);
        return new Schema(renumberedRoot, isCompact, renumbering.reachedDefinitions());
    }

    /** The schema of the first of these definitions; see {@link #of(Desc, List)}. */
    public static Schema of(Definition... definitions) {
        return of(new Desc.Ref(0), List.of(definitions));
    }

    /**
     * Reads what {@link #toBytes()} wrote.
     *
     * @throws MalformedDataException if the bytes are anything else
     */
    public static Schema from(byte[] bytes) {
        return SchemaReader.read(bytes);
    }

    /**
     * Reads what {@link #save(Path)} wrote.
     *
     * @throws MalformedDataException if the file holds anything else
     */
    public static Schema load(Path file) throws IOException {
        // If it found the flag set, a zip file system would close its one channel for good.
        boolean interrupted = Thread.interrupted();
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "a directory, not a file");
            }
            // The wrapper hides the file's own readNBytes, which may seek, and so fail on a pipe.
            try (InputStream in = new DataInputStream(Files.newInputStream(file))) {
                return from(in.readNBytes(Limits.HEADER_BYTES + 1));
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The saved form, with type names, earlier names and defaults. */
    public byte[] toBytes() {
        return saved.clone();
    }

    /** Replaces the file, atomically, with the saved form. */
    public void save(Path file) throws IOException {
        AtomicFile.replace(file, saved);
    }

    /** The type that is described. */
    public Desc root() {
        return root;
    }

    /** What {@link Desc.Ref} refers to. */
    public List<Definition> definitions() {
        return definitions.all();
    }

    /** Whether the root, or the definition that a {@link Desc.Ref} names, has the compact layout. */
    public boolean isCompact(Desc type) {
        return definitions.isCompact(type) || (hasCompactRoot && type.equals(root));
    }

    /** The version that its saved form and its headers state: 2 if any part is compact, and else 1. */
    public int formatVersion() {
        return hasCompactRoot || definitions.hasCompact() ? 2 : 1;
    }

    /** Where the parts of a value lie. */
    public Layout layout() {
        return layout;
    }

    /** The hash that a {@code FINGERPRINT} header holds. Equal schemas have equal fingerprints. */
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Schema that
                        && fingerprint == that.fingerprint
                        && Arrays.equals(identity, that.identity));
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }

    /** One line, cut short for a large schema: {@code Tree = Leaf() | Node(Tree left, byte value, Tree right)}. */
    @Override
    public String toString() {
        return SchemaText.summary(root, hasCompactRoot, definitions);
    }
}
