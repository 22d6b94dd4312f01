package dev.serialised.header;

import dev.serialised.MalformedDataException;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The paper's encoding of a datatype: a count of constructors, then each as a tree of four codes in prefix order. */
final class PaperDescription {
    static final int NONE = 0;
    static final int BYTE = 1;
    static final int PROD = 2;
    static final int REC = 3;

    /** In all the constructors of a type that is made up. Each costs far more memory than its byte in the header. */
    private static final int MOST_SLOTS = Limits.COMPONENTS * Limits.COMPONENTS;

    private PaperDescription() {}

    /** The description, if the paper covers the type and a header can hold it. */
    static Optional<byte[]> of(Schema schema) {
        Layout root = schema.layout();
        if (root.kind() != Layout.Kind.SEALED || schema.formatVersion() > 1) {
            return Optional.empty();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(root.layerCount());
        for (int tag = 0; tag < root.layerCount(); tag++) {
            if (!append(out, root.layer(tag), root)) {
                return Optional.empty();
            }
        }
        return Optional.of(out.toByteArray());
    }

    /** The recursion is bounded by {@link Limits#FLATTENED_RECORDS}. */
    private static boolean append(ByteArrayOutputStream out, Layer layer, Layout root) {
        if (layer.componentCount() == 0) {
            out.write(NONE);
        }
        for (int i = 0; i < layer.componentCount(); i++) {
            if (i < layer.componentCount() - 1) {
                out.write(PROD);
            }
            Layout component = layer.component(i);
            if (component.equals(root)) {
                out.write(REC);
            } else if (component.kind() == Layout.Kind.SCALAR && component.scalar() == Scalar.BYTE) {
                out.write(BYTE);
            } else if (component.kind() != Layout.Kind.RECORD || !append(out, component.layer(0), root)) {
                return false;
            }
        }
        return out.size() <= Limits.HEADER_BYTES;
    }

    /** Whether two well-formed descriptions are the same but for how products associate. */
    static boolean sameSlots(byte[] left, byte[] right) {
        return slots(left).equals(slots(right));
    }

    /** A schema for a well-formed description, with made-up names. */
    static Schema toSchema(byte[] description) {
        List<Definition> definitions = new ArrayList<>(List.of(Definition.ofRecord("Unit")));
        List<Constructor> constructors = new ArrayList<>();
        int total = 0;
        for (String slots : slots(description)) {
            total += slots.length();
            if (total > MOST_SLOTS) {
                throw new MalformedDataException(
                        Long.BYTES,
                        "expected " + MOST_SLOTS + " slots or fewer in a BARE header, to fill records of at most "
                                + Limits.COMPONENTS + " slots, found more");
            }
            constructors.add(Constructor.of(numbered("Case", constructors.size()), components(slots, definitions)));
        }
        definitions.add(0, new Definition(Definition.Kind.SEALED, "Data", constructors));
        try {
            return Schema.of(new Desc.Ref(0), definitions);
        } catch (IllegalArgumentException invalid) {
            throw new MalformedDataException(Long.BYTES, "expected a valid type, but " + invalid.getMessage());
        }
    }

    /** Slots that are too many for one constructor go into records, which are added to the definitions after the root. */
    private static Component[] components(String slots, List<Definition> definitions) {
        Component[] fields = new Component[slots.length() == 1 && slots.charAt(0) == NONE ? 0 : slots.length()];
        for (int i = 0; i < fields.length; i++) {
            Desc type = slots.charAt(i) == BYTE ? Scalar.BYTE : new Desc.Ref(slots.charAt(i) == REC ? 0 : 1);
            fields[i] = Component.of(numbered("field", i), type);
        }
        if (fields.length <= Limits.COMPONENTS) {
            return fields;
        }
        Component[] parts = new Component[(fields.length - 1) / Limits.COMPONENTS + 1];
        for (int i = 0; i < parts.length; i++) {
            int from = i * Limits.COMPONENTS;
            Component[] run = Arrays.copyOfRange(fields, from, Math.min(fields.length, from + Limits.COMPONENTS));
            definitions.add(Definition.ofRecord(numbered("Part", definitions.size() - 1), run));
            parts[i] = Component.of(numbered("part", i), new Desc.Ref(definitions.size()));
        }
        return parts;
    }

    /** The first {@code +} on strings costs a JVM milliseconds. */
    private static String numbered(String name, int number) {
        return name.concat(Integer.toString(number));
    }

    /** For each constructor, the codes of its slots as chars. */
    private static List<String> slots(byte[] description) {
        List<String> constructors = new ArrayList<>();
        int at = 1;
        while (at < description.length) {
            StringBuilder slots = new StringBuilder();
            for (int pending = 1; pending > 0; at++) {
                if (description[at] == PROD) {
                    pending++;
                } else {
                    pending--;
                    slots.append((char) description[at]);
                }
            }
            constructors.add(slots.toString());
        }
        return constructors;
    }
}
