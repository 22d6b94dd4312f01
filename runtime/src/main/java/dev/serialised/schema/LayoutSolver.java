package dev.serialised.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes every layout of a schema. It never recurses through definitions, since a header may chain thousands. Like
 * all that opening a value runs, it uses no lambdas or streams, which would double the start-up time of a program.
 */
final class LayoutSolver {
    private final Definitions definitions;
    private final List<Node> named = new ArrayList<>();
    private final Map<Scalar, Node> scalars = new HashMap<>();
    private final List<Node> all = new ArrayList<>();

    /** A layout, with the types directly inside it: an element, or the components of each constructor in turn. */
    private static final class Node {
        final Layout layout;
        final List<Node> parts = new ArrayList<>();
        final List<Node> holders = new ArrayList<>();
        int waiting;

        Node(Layout layout) {
            this.layout = layout;
        }

        void add(Node part) {
            parts.add(part);
            part.holders.add(this);
        }
    }

    private static final int WIDTHS = 0;
    private static final int LAYERS = 1;
    private static final int HEIGHTS = 2;

    private LayoutSolver(Definitions definitions) {
        this.definitions = definitions;
    }

    static Layout solve(Desc root, boolean hasCompactRoot, Definitions definitions) {
        LayoutSolver solver = new LayoutSolver(definitions);
        for (int i = 0; i < definitions.all().size(); i++) {
            solver.named.add(solver.declare(definitions.all().get(i), i, definitions.isCompact(i)));
        }
        for (Node node : solver.named) {
            solver.resolveComponents(node);
        }
        Layout layout = solver.resolve(root, hasCompactRoot).layout;
        // A type that a pass never reaches contains itself, so it stays variable, and its height has no bound.
        for (Node node : solver.inDependencyOrder(WIDTHS)) {
            computeWidth(node);
        }
        for (Node node : solver.inDependencyOrder(LAYERS)) {
            computeLayers(node);
        }
        for (Node node : solver.named) {
            if (node.layout.kind() == Layout.Kind.RECORD && node.layout.layers.length == 0) {
                throw new IllegalArgumentException(
                        node.layout + " has no finite value: a record contains itself directly");
            }
        }
        for (Node node : solver.inDependencyOrder(HEIGHTS)) {
            node.layout.height = 0;
            for (Node part : node.parts) {
                node.layout.height = Math.max(node.layout.height, part.layout.height + 1);
            }
        }
        return layout;
    }

    private Node declare(Definition definition, int index, boolean isCompact) {
        Definition.Kind kind = definition.kind();
        Node node = add(
                kind == Definition.Kind.RECORD
                        ? Layout.Kind.RECORD
                        : kind == Definition.Kind.SEALED ? Layout.Kind.SEALED : Layout.Kind.ENUM,
                new Desc.Ref(index),
                isCompact);
        node.layout.definition = definition;
        return node;
    }

    private void resolveComponents(Node node) {
        for (Constructor constructor : node.layout.definition().constructors()) {
            for (Component component : constructor.components()) {
                node.add(resolve(component.type(), node.layout.isCompact()));
            }
        }
    }

    /** Containers take the layout of the type that they stand in. */
    private Node resolve(Desc desc, boolean isCompact) {
        if (desc instanceof Scalar scalar) {
            Node node = scalars.get(scalar);
            if (node == null) {
                node = add(Layout.Kind.SCALAR, scalar, false);
                scalars.put(scalar, node);
            }
            return node;
        } else if (desc instanceof Desc.Ref ref) {
            return named.get(ref.index());
        } else if (desc instanceof Desc.ListOf list) {
            return container(Layout.Kind.LIST, desc, isCompact, resolve(list.element(), isCompact));
        } else if (desc instanceof Desc.OptionalOf optional) {
            return container(Layout.Kind.OPTIONAL, desc, isCompact, resolve(optional.content(), isCompact));
        } else if (desc instanceof Desc.MapOf map) {
            Definition pair =
                    Definition.ofRecord("Entry", Component.of("key", map.key()), Component.of("value", map.value()));
            Node entry = declare(pair, definitions.all().size(), isCompact);
            resolveComponents(entry);
            return container(Layout.Kind.MAP, desc, isCompact, entry);
        }
        return container(Layout.Kind.SET, desc, isCompact, resolve(((Desc.SetOf) desc).element(), isCompact));
    }

    private Node container(Layout.Kind kind, Desc desc, boolean isCompact, Node element) {
        Node node = add(kind, desc, isCompact);
        node.layout.element = element.layout;
        node.add(element);
        return node;
    }

    private Node add(Layout.Kind kind, Desc desc, boolean isCompact) {
        Node node = new Node(new Layout(kind, desc, isCompact, definitions));
        all.add(node);
        return node;
    }

    private static void computeWidth(Node node) {
        Layout layout = node.layout;
        if (layout.kind() == Layout.Kind.SCALAR) {
            layout.width = layout.scalar().width;
            layout.acceptsAnyBits = layout.scalar().acceptsAnyBits;
        } else if (layout.kind() == Layout.Kind.ENUM) {
            layout.width = layout.definition().constructors().size() <= 256 ? 1 : 2;
        } else if (layout.kind() == Layout.Kind.RECORD || layout.kind() == Layout.Kind.OPTIONAL) {
            long total = layout.kind() == Layout.Kind.OPTIONAL ? 1 : 0;
            boolean anyBits = layout.kind() == Layout.Kind.RECORD;
            for (Node part : node.parts) {
                if (!part.layout.isFixed()) {
                    return;
                }
                total += part.layout.width;
                anyBits &= part.layout.acceptsAnyBits || part.layout.width == 0;
            }
            if (total > Limits.FIXED_BYTES) {
                throw new IllegalArgumentException(
                        layout + " is wider than the limit of " + Limits.FIXED_BYTES + " bytes");
            }
            layout.width = (int) total;
            layout.acceptsAnyBits = anyBits && total > 0;
        }
    }

    private static void computeLayers(Node node) {
        Layout layout = node.layout;
        if (layout.kind() == Layout.Kind.RECORD || layout.kind() == Layout.Kind.SEALED) {
            List<Constructor> constructors = layout.definition().constructors();
            Layer[] layers = new Layer[constructors.size()];
            int next = 0;
            for (int tag = 0; tag < layers.length; tag++) {
                Layout[] components =
                        new Layout[constructors.get(tag).components().size()];
                for (int i = 0; i < components.length; i++) {
                    components[i] = node.parts.get(next++).layout;
                }
                layers[tag] = new Layer(constructors.get(tag), components, layout.isCompact());
            }
            layout.layers = layers;
            layout.sizeCount = layout.kind() == Layout.Kind.RECORD ? layers[0].sizeCount() : 0;
        }
    }

    /** Whether a pass must finish a part before the type that holds it. */
    private static boolean needs(int pass, Node holder, Node part) {
        Layout.Kind kind = holder.layout.kind();
        return switch (pass) {
            case WIDTHS -> kind == Layout.Kind.RECORD || kind == Layout.Kind.OPTIONAL;
            case LAYERS -> holder.layout.element == null && part.layout.kind() == Layout.Kind.RECORD;
            default -> true;
        };
    }

    /** Each layout after all that it needs, and so none that is on a cycle or needs one. */
    private List<Node> inDependencyOrder(int pass) {
        List<Node> ready = new ArrayList<>();
        for (Node node : all) {
            node.waiting = 0;
            for (Node part : node.parts) {
                node.waiting += needs(pass, node, part) ? 1 : 0;
            }
            if (node.waiting == 0) {
                ready.add(node);
            }
        }
        for (int next = 0; next < ready.size(); next++) {
            for (Node holder : ready.get(next).holders) {
                if (needs(pass, holder, ready.get(next)) && --holder.waiting == 0) {
                    ready.add(holder);
                }
            }
        }
        return ready;
    }
}
