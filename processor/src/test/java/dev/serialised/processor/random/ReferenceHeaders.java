package dev.serialised.processor.random;

import static java.util.stream.Collectors.joining;

import dev.serialised.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The headers of one type, from docs/format.md alone. */
final class ReferenceHeaders {
    private static final int COMPACT = 0x0a;
    private static final int LONGEST_ARGUMENT = 100;

    private final Type root;
    private final List<Type.Declared> definitions = new ArrayList<>();
    private final Buffer structure = new Buffer();
    private final Buffer notes = new Buffer();
    private final Optional<Buffer> paperDescription;

    private int version = 1;

    ReferenceHeaders(Type root, boolean inCompactType) {
        this.root = root;
        Buffer defined = new Buffer();
        layout(inCompactType && hasTable(root), structure);
        mention(root, structure);
        // The list grows as definitions mention others.
        for (int i = 0; i < definitions.size(); i++) {
            define(definitions.get(i), defined);
        }
        structure.number(2, definitions.size());
        structure.bytes(defined.toArray());
        paperDescription = describe();
    }

    private static boolean hasTable(Type type) {
        return type instanceof Type.Maybe maybe
                ? hasTable(maybe.content())
                : type instanceof Type.Many many && ReferenceBody.width(many.element()) <= 0;
    }

    private void layout(boolean isCompact, Buffer out) {
        if (isCompact) {
            out.number(1, COMPACT);
            version = 2;
        }
    }

    List<Header> kinds() {
        return paperDescription.isPresent() ? List.of(Header.values()) : List.of(Header.NAMED, Header.FINGERPRINT);
    }

    byte[] message(Header kind, byte[] body) {
        Buffer header = new Buffer();
        switch (kind) {
            case BARE -> header.bytes(paperDescription.orElseThrow().toArray());
            case FINGERPRINT -> {
                header.number(1, 0);
                header.number(1, version);
                header.number(8, body.length);
                header.number(8, fingerprint());
            }
            case NAMED -> {
                header.bytes(paperDescription.map(Buffer::toArray).orElse(new byte[] {1, 4}));
                header.utf8("SRLD");
                header.number(1, version);
                header.number(8, body.length);
                header.utf8("SRLS");
                header.number(1, version);
                header.bytes(structure.toArray());
                header.bytes(notes.toArray());
            }
        }
        Buffer message = new Buffer();
        message.number(8, header.size());
        message.bytes(header.toArray());
        message.bytes(body);
        return message.toArray();
    }

    private long fingerprint() {
        long hash = 0xcbf29ce484222325L;
        for (byte each : structure.toArray()) {
            hash = (hash ^ Byte.toUnsignedInt(each)) * 0x100000001b3L;
        }
        return hash;
    }

    private void mention(Type type, Buffer out) {
        if (type instanceof Type.Scalar scalar) {
            out.number(1, scalar.kind().code);
        } else if (type instanceof Type.Maybe maybe) {
            out.number(1, 6);
            mention(maybe.content(), out);
        } else if (type instanceof Type.Many many) {
            out.number(1, !many.isSorted() ? 7 : many.container() == Type.Container.SET ? 8 : 9);
            many.arguments().forEach(argument -> mention(argument, out));
        } else {
            Type.Declared declared = (Type.Declared) type;
            if (!definitions.contains(declared)) {
                definitions.add(declared);
            }
            out.number(1, 5);
            out.number(2, definitions.indexOf(declared));
        }
    }

    private void define(Type.Declared type, Buffer out) {
        int constructors = type.declaration().constructors.size();
        layout(type.declaration().isCompact, out);
        out.number(1, type.isRecord() ? 0 : type.kind() == Declaration.Kind.SEALED ? 1 : 2);
        out.number(2, constructors);
        notes.text(nameOf(type));
        for (int tag = 0; tag < constructors; tag++) {
            if (!type.isRecord()) {
                out.text(type.constructor(tag).name());
            }
            List<Type> components = type.components(tag);
            out.number(1, components.size());
            for (int i = 0; i < components.size(); i++) {
                out.text(Declaration.componentName(i));
                mention(components.get(i), out);
            }
            // Two empty lists of texts for the constructor, and two for each component.
            notes.bytes(new byte[2 + 2 * components.size()]);
        }
    }

    /** The format leaves an instantiation's name to the writer. This is how the library spells it. */
    static String nameOf(Type type) {
        if (type instanceof Type.Maybe maybe) {
            return maybe.nullable() ? nameOf(maybe.content()) : "Optional<" + nameOf(maybe.content()) + ">";
        } else if (type instanceof Type.Many many) {
            String arguments =
                    many.arguments().stream().map(ReferenceHeaders::nameOf).collect(joining(", "));
            return switch (many.container()) {
                case ARRAY -> arguments + "[]";
                case LIST -> "List<" + arguments + ">";
                case SET -> "Set<" + arguments + ">";
                case MAP -> "Map<" + arguments + ">";
            };
        } else if (type instanceof Type.Declared declared
                && declared.declaration().isGeneric()) {
            return declared.arguments().stream()
                    .map(ReferenceHeaders::nameOf)
                    .map(name -> name.length() > LONGEST_ARGUMENT ? name.substring(0, LONGEST_ARGUMENT) + "..." : name)
                    .collect(joining(", ", declared.declaration().name + "<", ">"));
        }
        return JavaSource.of(type);
    }

    private Optional<Buffer> describe() {
        if (version > 1 || !(root instanceof Type.Declared sealed) || sealed.kind() != Declaration.Kind.SEALED) {
            return Optional.empty();
        }
        Buffer out = new Buffer();
        int constructors = sealed.declaration().constructors.size();
        out.number(1, constructors);
        for (int tag = 0; tag < constructors; tag++) {
            if (!describeIfCovered(sealed.components(tag), out)) {
                return Optional.empty();
            }
        }
        return Optional.of(out);
    }

    private boolean describeIfCovered(List<Type> components, Buffer out) {
        if (components.isEmpty()) {
            out.number(1, 0);
        }
        for (int i = 0; i < components.size(); i++) {
            Type type = components.get(i);
            if (i < components.size() - 1) {
                out.number(1, 2);
            }
            if (type instanceof Type.Scalar scalar && scalar.kind() == ScalarKind.BYTE) {
                out.number(1, 1);
            } else if (type.equals(root)) {
                out.number(1, 3);
            } else if (!type.isRecord() || !describeIfCovered(((Type.Declared) type).components(0), out)) {
                return false;
            }
        }
        return true;
    }
}
