package dev.serialised.schema;

import dev.serialised.support.Text;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Encodes a schema: first its structure, which the fingerprint covers, then notes, which it does not. */
final class SchemaWriter {
    static final byte[] MAGIC = {'S', 'R', 'L', 'S'};
    static final int NEWEST_VERSION = 2;

    static final int REF = 0x05;
    static final int OPTIONAL = 0x06;
    static final int LIST = 0x07;
    static final int SET = 0x08;
    static final int MAP = 0x09;

    /** Stands before the code of a compact root, and before the kind of a compact definition. */
    static final int COMPACT = 0x0a;

    /** A definition's kind is stored as its index here. */
    static final List<Definition.Kind> KINDS =
            List.of(Definition.Kind.RECORD, Definition.Kind.SEALED, Definition.Kind.ENUM);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private SchemaWriter() {}

    static byte[] structure(Desc root, boolean hasCompactRoot, Definitions definitions) {
        SchemaWriter writer = new SchemaWriter();
        writer.layout(hasCompactRoot);
        writer.desc(root);
        writer.count(definitions.all().size());
        for (int i = 0; i < definitions.all().size(); i++) {
            writer.layout(definitions.isCompact(i));
            writer.structureOf(definitions.all().get(i));
        }
        return writer.out.toByteArray();
    }

    static byte[] saved(int version, byte[] structure, List<Definition> definitions) {
        SchemaWriter writer = new SchemaWriter();
        writer.out.writeBytes(MAGIC);
        writer.out.write(version);
        writer.out.writeBytes(structure);
        for (Definition definition : definitions) {
            writer.notesOf(definition);
        }
        if (writer.out.size() > Limits.HEADER_BYTES) {
            throw new IllegalArgumentException("the schema takes more bytes than the limit of " + Limits.HEADER_BYTES);
        }
        return writer.out.toByteArray();
    }

    /**
     * What makes two schemas the same: the structure. Exchanging two names leaves that unchanged, so where an earlier
     * name is in use again, every earlier name counts too.
     */
    static byte[] identity(byte[] structure, List<Definition> definitions) {
        if (!reusesAName(definitions)) {
            return structure;
        }
        SchemaWriter writer = new SchemaWriter();
        writer.out.writeBytes(structure);
        for (Definition definition : definitions) {
            for (Constructor constructor : definition.constructors()) {
                writer.texts(constructor.formerly());
                for (Component component : constructor.components()) {
                    writer.texts(component.formerly());
                }
            }
        }
        return writer.out.toByteArray();
    }

    private static boolean reusesAName(List<Definition> definitions) {
        for (Definition definition : definitions) {
            Set<String> earlier = new HashSet<>();
            for (Constructor constructor : definition.constructors()) {
                earlier.addAll(definition.kind() == Definition.Kind.RECORD ? List.of() : constructor.formerly());
            }
            for (Constructor constructor : definition.constructors()) {
                if (earlier.contains(constructor.name()) || reusesAName(constructor)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean reusesAName(Constructor constructor) {
        Set<String> earlier = new HashSet<>();
        for (Component component : constructor.components()) {
            earlier.addAll(component.formerly());
        }
        for (Component component : constructor.components()) {
            if (earlier.contains(component.name())) {
                return true;
            }
        }
        return false;
    }

    /** 64-bit FNV-1a. */
    static long fingerprint(byte[] identity) {
        long hash = 0xcbf29ce484222325L;
        for (byte each : identity) {
            hash = (hash ^ (each & 0xff)) * 0x100000001b3L;
        }
        return hash;
    }

    private void layout(boolean isCompact) {
        if (isCompact) {
            out.write(COMPACT);
        }
    }

    private void structureOf(Definition definition) {
        out.write(KINDS.indexOf(definition.kind()));
        count(definition.constructors().size());
        for (Constructor constructor : definition.constructors()) {
            if (definition.kind() != Definition.Kind.RECORD) {
                text(constructor.name());
            }
            out.write(constructor.components().size());
            for (Component component : constructor.components()) {
                text(component.name());
                desc(component.type());
            }
        }
    }

    private void notesOf(Definition definition) {
        text(definition.name());
        for (Constructor constructor : definition.constructors()) {
            texts(constructor.formerly());
            texts(constructor.dropped());
            for (Component component : constructor.components()) {
                texts(component.formerly());
                String literal = component.defaultLiteral();
                texts(literal == null ? List.of() : List.of(literal));
            }
        }
    }

    private void desc(Desc desc) {
        if (desc instanceof Scalar scalar) {
            out.write(scalar.code);
        } else if (desc instanceof Desc.Ref ref) {
            out.write(REF);
            count(ref.index());
        } else if (desc instanceof Desc.OptionalOf optional) {
            out.write(OPTIONAL);
            desc(optional.content());
        } else if (desc instanceof Desc.ListOf list) {
            out.write(LIST);
            desc(list.element());
        } else if (desc instanceof Desc.MapOf map) {
            out.write(MAP);
            desc(map.key());
            desc(map.value());
        } else {
            out.write(SET);
            desc(((Desc.SetOf) desc).element());
        }
    }

    private void texts(List<String> texts) {
        if (texts.size() > 255) {
            throw new IllegalArgumentException("more earlier or dropped names in one place than the limit of 255");
        }
        out.write(texts.size());
        for (String text : texts) {
            text(text);
        }
    }

    private void text(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        if (utf8.length > Limits.NAME_BYTES || !new String(utf8, StandardCharsets.UTF_8).equals(text)) {
            throw new IllegalArgumentException(
                    Text.name(text) + " is not valid Unicode of at most " + Limits.NAME_BYTES + " bytes");
        }
        count(utf8.length);
        out.writeBytes(utf8);
    }

    private void count(int count) {
        out.write(count);
        out.write(count >>> 8);
    }
}
