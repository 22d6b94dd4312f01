package dev.serialised.binding;

import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.DefinedForm;
import dev.serialised.support.WeakCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Derives the schema of a form, and hands every form that it reaches its layout. */
public final class SchemaBuilder implements Predicate<Desc> {
    private final Binding<?> root;
    private final Map<Object, Integer> indexes = new HashMap<>();
    private final List<Binding<?>> named = new ArrayList<>();
    private boolean adapted;

    /** For the forms that callers make again and again. A class of its own, which other programs never load. */
    private static final class Shared {
        static final WeakCache<Description> DESCRIPTIONS = new WeakCache<>();
    }

    private SchemaBuilder(Binding<?> root) {
        this.root = root;
    }

    @SuppressWarnings("ReferenceEquality") // Such a form is the only one of its type.
    static Description describe(Binding<?> root) {
        Object key = root.typeKey();
        boolean isUnique = key == root && root instanceof DefinedForm<?, ?>;
        Description description = isUnique ? null : Shared.DESCRIPTIONS.get(key);
        if (description == null) {
            description = derive(root, key);
            description = isUnique ? description : Shared.DESCRIPTIONS.share(description);
        }
        bind(root, description.schema().layout());
        return description;
    }

    private static Description derive(Binding<?> root, Object key) {
        SchemaBuilder builder = new SchemaBuilder(root);
        Desc desc = root.describe(builder);
        List<Definition> definitions = new ArrayList<>();
        // Defining one type may mention more.
        while (definitions.size() < builder.named.size()) {
            definitions.add(builder.named.get(definitions.size()).define(builder));
        }
        return new Description(key, Schema.of(desc, definitions, builder), builder.adapted);
    }

    /** Whether the root or a named type is compact. A lambda or a class for this would slow a new JVM. */
    @Override
    public boolean test(Desc type) {
        return (type instanceof Desc.Ref ref ? named.get(ref.index()) : root).isCompact();
    }

    /** Refers to a named type, which is defined later and only once. */
    public Desc refer(Object identity, Binding<?> form) {
        Integer index = indexes.putIfAbsent(identity, named.size());
        if (index == null) {
            index = named.size();
            named.add(form);
        }
        return new Desc.Ref(index);
    }

    public void noteAdapter() {
        adapted = true;
    }

    private static void bind(Binding<?> root, Layout rootLayout) {
        IdentityHashMap<Binding<?>, Layout> layouts = new IdentityHashMap<>(2);
        List<Binding<?>> reached = new ArrayList<>(2);
        reach(root, rootLayout, layouts, reached);
        for (int next = 0; next < reached.size(); next++) {
            Binding<?> form = reached.get(next);
            Layout layout = Objects.requireNonNull(layouts.get(form));
            Binding<?> stored = form.adapts();
            if (stored != null) {
                reach(stored, layout, layouts, reached);
            } else if (layout.layerCount() > 0) {
                form.requireOffsetsOf(layout);
                for (int tag = 0; tag < layout.layerCount(); tag++) {
                    Layer layer = layout.layer(tag);
                    for (int i = 0; i < layer.componentCount(); i++) {
                        reach(form.child(tag, i), layer.component(i), layouts, reached);
                    }
                }
            } else if (layout.height() > 0) {
                reach(form.child(0, 0), layout.element(), layouts, reached);
            }
        }
        // Only now, so that a form with stale offsets fails every time.
        for (Binding<?> form : reached) {
            form.bind(Objects.requireNonNull(layouts.get(form)));
        }
    }

    private static void reach(
            Binding<?> form, Layout layout, Map<Binding<?>, Layout> layouts, List<Binding<?>> reached) {
        if (!form.isBound() && layouts.putIfAbsent(form, layout) == null) {
            reached.add(form);
        }
    }
}
