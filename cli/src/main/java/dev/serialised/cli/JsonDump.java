package dev.serialised.cli;

import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Layout.Kind;
import dev.serialised.schema.Scalar;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Writes a value as JSON, in such a way that no two values of a type look the same. */
final class JsonDump implements Walk.Visitor {
    private static final String CONSTRUCTOR = "@type";

    private enum Shape {
        OBJECT,
        ARRAY,
        /** A map with strings for keys: an object whose members are its entries. */
        DICTIONARY,
        /** An entry of such a map. */
        MEMBER,
        /** An optional that is written as its content. */
        CONTENT
    }

    private final JsonOutput json;

    /** Each map has an entry type of its own, so the type says that an entry is a member. */
    private final Set<Layout> memberTypes = new HashSet<>();

    JsonDump(JsonOutput json) {
        this.json = json;
    }

    @Override
    public void leaf(Span value) throws IOException {
        JsonScalars.write(value, json);
    }

    @Override
    public boolean open(Span value, int tag, long partCount) throws IOException {
        Layout type = value.layout();
        if (type.kind() == Kind.OPTIONAL && partCount == 0) {
            json.literal("null");
            return false;
        }
        switch (shape(type)) {
            case OBJECT -> json.begin("{");
            case ARRAY -> json.begin("[");
            case DICTIONARY -> {
                memberTypes.add(type.element());
                json.begin("{");
            }
            case MEMBER, CONTENT -> {}
        }
        if (type.kind() == Kind.SEALED) {
            json.member(CONSTRUCTOR);
            json.string(type.layer(tag).constructor().name());
        }
        return true;
    }

    @Override
    public void part(Layout parent, int tag, long index) throws IOException {
        switch (shape(parent)) {
            case OBJECT -> {
                String name = parent.layer(tag)
                        .constructor()
                        .components()
                        .get((int) index)
                        .name();
                // A schema that was built by hand may have a component called @type.
                json.member(name.startsWith("@") ? "@" + name : name);
            }
            case ARRAY, DICTIONARY -> json.next();
            case MEMBER -> {
                if (index == 1) {
                    json.colon();
                }
            }
            case CONTENT -> {}
        }
    }

    @Override
    public void close(Cursor inside) throws IOException {
        Layout type = inside.parent();
        switch (shape(type)) {
            case OBJECT, DICTIONARY -> json.end("}");
            case ARRAY -> json.end("]");
            case MEMBER, CONTENT -> {}
        }
    }

    private Shape shape(Layout type) {
        return switch (type.kind()) {
            case RECORD, SEALED -> memberTypes.contains(type) ? Shape.MEMBER : Shape.OBJECT;
            case OPTIONAL -> type.element().kind() == Kind.OPTIONAL ? Shape.ARRAY : Shape.CONTENT;
            case MAP -> isString(type.element().layer(0).component(0)) ? Shape.DICTIONARY : Shape.ARRAY;
            default -> Shape.ARRAY;
        };
    }

    private static boolean isString(Layout type) {
        return type.kind() == Kind.SCALAR && type.scalar() == Scalar.STRING;
    }
}
