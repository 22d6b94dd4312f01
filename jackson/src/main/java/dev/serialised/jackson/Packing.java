package dev.serialised.jackson;

import dev.serialised.Header;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import dev.serialised.jackson.dump.Shape;
import dev.serialised.schema.Component;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import dev.serialised.support.Unchecked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns one document into a process for the generic writer, which knows the layouts and sorts the keys. A part is looked at
 * only when the writer reaches it, so the Java stack does not grow with depth.
 */
final class Packing {
    /** A key is written at once, to be compared, so keys inside keys do take the stack. */
    private static final int MOST_KEYS_INSIDE_KEYS = 64;

    private record Entry(Serialising<Object> key, Serialising<Object> value) {}

    private final Lookups lookups;
    private int openKeys;

    Packing(Lookups lookups) {
        this.lookups = lookups;
    }

    GenericPointer pack(Layout type, Node node) {
        return lookups.codecOf(type).run(later(type, node));
    }

    private Serialising<Object> later(Layout type, Node node) {
        return () -> Unchecked.<Serialising<Object>>cast(process(type, node));
    }

    private Serialising<?> process(Layout type, Node node) {
        return switch (type.kind()) {
            case SCALAR -> Serialising.of(JsonScalars.read(type, node));
            case ENUM -> constant(type, node);
            case RECORD -> construct(type.layer(0), node, false);
            case SEALED -> construct(type.layer(tagOf(type, constructorIn(type, node))), node, true);
            case OPTIONAL -> Serialising.optional(content(type, node), content -> later(type.element(), content));
            case LIST -> Serialising.list(node.elements(), element -> later(type.element(), element));
            case SET -> set(type, node);
            case MAP -> map(type, node);
        };
    }

    private Serialising<?> constant(Layout type, Node node) {
        return Serialising.of(GenericValue.of(
                type.definition().constructors().get(tagOf(type, node)).name()));
    }

    private int tagOf(Layout type, Node name) {
        Lookups.Names names = lookups.constructorsOf(type);
        int tag = name.isString() ? names.indexOf(name.text()) : -1;
        if (tag < 0) {
            throw name.expected(
                    (type.kind() == Layout.Kind.ENUM ? "a constant of " : "a constructor of ") + type + " " + names);
        }
        return tag;
    }

    private Node constructorIn(Layout type, Node object) {
        Node found = null;
        for (Node member : object.members(false)) {
            if (member.name().equals(Shape.CONSTRUCTOR)) {
                found = once(found, member);
            }
        }
        if (found == null) {
            throw object.fault("the member \"" + Shape.CONSTRUCTOR + "\" is missing, which names a constructor of "
                    + type + " " + lookups.constructorsOf(type));
        }
        return found;
    }

    private static Node once(@Nullable Node earlier, Node member) {
        if (earlier != null) {
            throw member.nameNode().fault("the member " + Node.quoted(member.name()) + " is repeated");
        }
        return member;
    }

    private Serialising<Object> construct(Layer layer, Node object, boolean isSealed) {
        return GenericSerialiser.construct(
                layer.constructor().name(), components(layer, object, isSealed).toArray(Serialising<?>[]::new));
    }

    private List<Serialising<Object>> components(Layer layer, Node object, boolean isSealed) {
        Lookups.Names names = lookups.membersOf(layer);
        @Nullable Node[] members = new Node[layer.componentCount()];
        for (Node member : object.members(false)) {
            int index = names.indexOf(member.name());
            if (index >= 0) {
                members[index] = once(members[index], member);
            } else if (!isSealed || !member.name().equals(Shape.CONSTRUCTOR)) {
                throw member.nameNode()
                        .fault("the member " + Node.quoted(member.name()) + " is no component of "
                                + Text.name(layer.constructor().name()) + names);
            }
        }
        List<Serialising<Object>> components = new ArrayList<>(members.length);
        for (int i = 0; i < members.length; i++) {
            Node member = members[i];
            components.add(
                    member != null ? later(layer.component(i), member) : Serialising.of(leftOut(layer, i, object)));
        }
        return components;
    }

    private Object leftOut(Layer layer, int index, Node object) {
        Component component = layer.constructor().components().get(index);
        String literal = component.defaultLiteral();
        if (literal == null && layer.component(index).kind() == Layout.Kind.OPTIONAL) {
            return Optional.empty();
        } else if (literal == null) {
            throw object.fault(missing(component));
        }
        try {
            return lookups.defaultOf(layer, index, literal);
        } catch (IllegalArgumentException invalid) {
            throw object.fault(missing(component) + ", and its default is of no use: " + invalid.getMessage());
        }
    }

    private static String missing(Component component) {
        return "the member " + Node.quoted(Shape.memberOf(component)) + " is missing";
    }

    private static Optional<Node> content(Layout optional, Node node) {
        if (node.isNull() || Shape.of(optional) == Shape.CONTENT) {
            return node.isNull() ? Optional.empty() : Optional.of(node);
        }
        Iterator<Node> elements = node.elements().iterator();
        Optional<Node> content = elements.hasNext() ? Optional.of(elements.next()) : Optional.empty();
        if (content.isEmpty() || elements.hasNext()) {
            throw node.fault("expected null or an array of one element, for an optional that holds another");
        }
        return content;
    }

    private Serialising<?> set(Layout type, Node array) {
        Set<byte[]> seen = new TreeSet<>(Arrays::compare);
        return Serialising.set(
                array.elements(), element -> distinct(type.element(), later(type.element(), element), element, seen));
    }

    private Serialising<?> map(Layout type, Node node) {
        Layer layer = type.element().layer(0);
        boolean isDictionary = Shape.of(type) == Shape.DICTIONARY;
        Set<byte[]> seen = new TreeSet<>(Arrays::compare);
        List<Entry> entries = new ArrayList<>();
        for (Node entry : isDictionary ? node.members(true) : node.elements()) {
            Node place = isDictionary ? entry.nameNode() : entry;
            List<Serialising<Object>> parts = isDictionary
                    ? List.of(later(layer.component(0), place), later(layer.component(1), entry))
                    : components(layer, entry, false);
            entries.add(new Entry(distinct(layer.component(0), parts.get(0), place, seen), parts.get(1)));
        }
        return Serialising.map(entries, Entry::key, Entry::value);
    }

    /** The writer would refuse a repeated key too, but cannot say where it is in the text. */
    private Serialising<Object> distinct(Layout type, Serialising<Object> process, Node place, Set<byte[]> seen) {
        if (++openKeys > MOST_KEYS_INSIDE_KEYS) {
            throw place.fault("keys lie inside other keys more than " + MOST_KEYS_INSIDE_KEYS + " deep");
        }
        GenericPointer key = lookups.codecOf(type).run(process);
        openKeys--;
        if (!seen.add(key.toBytes(Header.FINGERPRINT))) {
            throw place.fault("the key " + Text.name(key.toString()) + " is repeated");
        }
        return Serialising.copy(key);
    }
}
