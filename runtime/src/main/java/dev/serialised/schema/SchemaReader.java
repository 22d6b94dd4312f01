package dev.serialised.schema;

import dev.serialised.MalformedDataException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/** Decodes what {@link SchemaWriter} encodes, from untrusted bytes. */
final class SchemaReader {
    private final byte[] bytes;
    private final BitSet compact = new BitSet();
    private int position;
    private int version;

    private SchemaReader(byte[] bytes) {
        this.bytes = bytes;
    }

    static Schema read(byte[] bytes) {
        return new SchemaReader(bytes).schema();
    }

    private Schema schema() {
        preamble();
        boolean hasCompactRoot = isCompact();
        Desc root = desc(0);
        int count = count();
        if (count > Limits.DEFINITIONS) {
            throw malformed(2, "expected at most " + Limits.DEFINITIONS + " types, found " + count);
        }
        List<Definition> structure = new ArrayList<>();
        while (structure.size() < count) {
            compact.set(structure.size(), isCompact());
            structure.add(structure());
        }
        List<Definition> definitions = structure.stream().map(this::withNotes).toList();
        if (position != bytes.length) {
            throw malformed(0, "expected the end of the schema, found more bytes");
        }
        Schema schema;
        try {
            schema = Schema.of(
                    root,
                    definitions,
                    type -> type instanceof Desc.Ref ref ? compact.get(ref.index()) : hasCompactRoot);
        } catch (IllegalArgumentException invalid) {
            throw new MalformedDataException(0, "expected a valid schema, but " + invalid.getMessage());
        }
        int difference = Arrays.mismatch(bytes, schema.toBytes());
        if (difference >= 0) {
            throw new MalformedDataException(
                    difference,
                    "expected valid UTF-8 names, types in order of first mention, and no needless version or layout");
        }
        return schema;
    }

    private void preamble() {
        for (byte expected : SchemaWriter.MAGIC) {
            if (position == bytes.length || bytes[position++] != expected) {
                throw new MalformedDataException(0, "expected a saved schema, which starts with SRLS");
            }
        }
        version = unsignedByte();
        if (version < 1 || version > SchemaWriter.NEWEST_VERSION) {
            throw malformed(
                    1,
                    "expected schema format version 1 or 2, found version " + version
                            + (version > 0 ? ": upgrade serialised-runtime to read it" : ""));
        }
        if (bytes.length > Limits.HEADER_BYTES) {
            throw malformed(0, "expected a schema of at most " + Limits.HEADER_BYTES + " bytes");
        }
    }

    private boolean isCompact() {
        boolean isMarked = version > 1 && position < bytes.length && bytes[position] == SchemaWriter.COMPACT;
        position += isMarked ? 1 : 0;
        return isMarked;
    }

    private Definition structure() {
        int code = unsignedByte();
        if (code >= SchemaWriter.KINDS.size()) {
            throw malformed(1, "expected a record, sealed interface or enum, found the code " + code);
        }
        Definition.Kind kind = SchemaWriter.KINDS.get(code);
        return new Definition(kind, "", repeat(count(), () -> {
            String name = kind == Definition.Kind.RECORD ? "" : text();
            return new Constructor(
                    name, repeat(unsignedByte(), () -> Component.of(text(), desc(0))), List.of(), List.of());
        }));
    }

    private Definition withNotes(Definition bare) {
        String name = text();
        return new Definition(
                bare.kind(),
                name,
                bare.constructors().stream().map(this::withNotes).toList());
    }

    private Constructor withNotes(Constructor bare) {
        List<String> formerly = texts();
        List<String> dropped = texts();
        return new Constructor(
                bare.name(), bare.components().stream().map(this::withNotes).toList(), formerly, dropped);
    }

    private Component withNotes(Component bare) {
        List<String> formerly = texts();
        List<String> defaults = texts();
        return new Component(bare.name(), bare.type(), formerly, defaults.isEmpty() ? null : defaults.get(0));
    }

    private Desc desc(int nesting) {
        if (nesting > Limits.NESTING) {
            throw malformed(0, "expected collections and optionals to nest at most " + Limits.NESTING + " deep");
        }
        int code = unsignedByte();
        return switch (code) {
            case SchemaWriter.REF -> new Desc.Ref(count());
            case SchemaWriter.OPTIONAL -> new Desc.OptionalOf(desc(nesting + 1));
            case SchemaWriter.LIST -> new Desc.ListOf(desc(nesting + 1));
            case SchemaWriter.SET -> new Desc.SetOf(desc(nesting + 1));
            case SchemaWriter.MAP -> new Desc.MapOf(desc(nesting + 1), desc(nesting + 1));
            default ->
                Arrays.stream(Scalar.values())
                        .filter(scalar -> scalar.code == code)
                        .findFirst()
                        .orElseThrow(() -> malformed(1, "expected the code of a type, found " + code));
        };
    }

    private List<String> texts() {
        return repeat(unsignedByte(), this::text);
    }

    private String text() {
        int length = count();
        return new String(bytes, take(length), length, StandardCharsets.UTF_8);
    }

    private int count() {
        return unsignedByte() | (unsignedByte() << 8);
    }

    private int unsignedByte() {
        return bytes[take(1)] & 0xff;
    }

    private int take(int length) {
        if (length > bytes.length - position) {
            String missing = length == 1 ? "one more byte" : length + " more bytes";
            throw malformed(0, "expected " + missing + " of the schema, found " + (bytes.length - position));
        }
        position += length;
        return position - length;
    }

    /** Grows as items arrive, so a false count allocates nothing. */
    private static <T> List<T> repeat(int count, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(item.get());
        }
        return items;
    }

    private MalformedDataException malformed(int bytesBack, String reason) {
        return new MalformedDataException(position - bytesBack, reason);
    }
}
