package dev.serialised.cli;

import dev.serialised.MalformedDataException;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.scalar.Literals;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Layout.Kind;
import dev.serialised.support.Text;
import java.util.List;
import java.util.stream.Collectors;

/** Finds a part of a value by its path, and reads only what lies on the way. */
final class Place {
    private final Cursor cursor;

    private Span value;

    private Place(Span root) {
        this.cursor = new Cursor(root);
        this.value = root;
    }

    /** A cursor that stands on the part. */
    static Cursor find(Span root, String path) {
        Place place = new Place(root);
        try {
            PathSegment.parse(path, root.layout().toString()).forEach(place::follow);
        } catch (MalformedDataException fault) {
            throw place.cursor.locate(fault);
        }
        return place.cursor;
    }

    private void follow(PathSegment segment) {
        while (value.layout().kind() == Kind.OPTIONAL) {
            if (Cursor.inside(value).count() == 0) {
                throw nothing("is absent");
            }
            enter(0);
        }
        if (segment instanceof PathSegment.Name name) {
            enter(component(name.name()));
        } else if (segment instanceof PathSegment.Index index) {
            enter(element(index.index()));
        } else if (segment instanceof PathSegment.Key key) {
            enter(search(key.literal()));
            enter(1); // An entry is a key, then a value.
        }
    }

    private void enter(long index) {
        cursor.enter();
        cursor.seek(index);
        value = cursor.span();
    }

    private int component(String name) {
        if (value.layout().layerCount() == 0) {
            throw nothing("has the type " + value.layout() + ", which has no components");
        }
        Constructor constructor =
                value.layout().layer(Cursor.inside(value).tag()).constructor();
        List<String> names =
                constructor.components().stream().map(Component::name).toList();
        if (!names.contains(name)) {
            throw nothing("has no component " + name + ": it is " + Text.name(constructor.name())
                    + names.stream().map(Text::name).collect(Collectors.joining(", ", "(", ")")));
        }
        return names.indexOf(name);
    }

    private long element(long index) {
        Kind kind = value.layout().kind();
        if (kind != Kind.LIST && kind != Kind.SET && kind != Kind.MAP) {
            throw nothing("has the type " + value.layout() + ", which has no elements");
        }
        long count = Cursor.inside(value).count();
        if (index >= count) {
            String hint = kind == Kind.MAP ? "; for a key, write [\"" + index + "\"]" : "";
            throw nothing("has no index " + index + ": its size is " + count + hint);
        }
        return index;
    }

    /** The index of the entry with this key. */
    private long search(String literal) {
        Layout map = value.layout();
        if (map.kind() != Kind.MAP) {
            throw nothing("has the type " + map + ", which has no keys");
        }
        long index = Keys.indexOf(value, key(Keys.typeOf(map), literal));
        if (index < 0) {
            throw nothing("has no key \"" + literal + "\"");
        }
        return index;
    }

    private Span key(Layout type, String literal) {
        try {
            return Span.of(type, Literals.encode(type, literal));
        } catch (IllegalArgumentException invalid) {
            throw nothing("has keys of type " + type + ", which \"" + literal + "\" is not; [index] selects any entry");
        }
    }

    private Failure nothing(String reason) {
        return new Failure(Exit.NO, cursor.path() + " " + reason);
    }
}
