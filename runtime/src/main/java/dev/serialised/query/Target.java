package dev.serialised.query;

import dev.serialised.buffer.Output;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.BasePointer;
import dev.serialised.spi.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a search looks for: a class of pointers, or a name. Forms keep their routes to it. */
public final class Target {
    private static final Object NO_ROUTE = new Object();

    private final Object key;

    private Target(Object key) {
        this.key = key;
    }

    public static Target ofClass(Class<?> pointer) {
        if (!BasePointer.class.isAssignableFrom(pointer)) {
            throw new IllegalArgumentException(
                    pointer.getName() + " is not the pointer class of a record, a sealed interface or a constructor.");
        }
        return new Target(pointer);
    }

    /** The name of a constructor, of a type, or of both as in {@code Expr.Call}. */
    public static Target ofName(String name) {
        return new Target(Objects.requireNonNull(name, "name"));
    }

    /** Whether a value of this type can be or hold a match. */
    public boolean canOccurIn(Form<?, ?> form) {
        return routeThrough(form) != null;
    }

    /** Null if no value of the type can be or hold a match. */
    @Nullable
    Route routeThrough(Form<?, ?> form) {
        Form<?, ?> root = form.unadapted();
        Object known = root.routes().get(key);
        if (known == null) {
            known = plan(root);
            // Only here: the other forms that lead nowhere may outlive the class.
            root.routes().put(key, known);
        }
        return known instanceof Route route ? route : null;
    }

    /** The root's route, or {@link #NO_ROUTE}. */
    private Object plan(Form<?, ?> root) {
        List<Route> all = new ArrayList<>(List.of(new Route(root)));
        IdentityHashMap<Form<?, ?>, Route> byForm = new IdentityHashMap<>();
        byForm.put(root, all.get(0));
        Map<Route, List<Route>> holders = new HashMap<>();
        Deque<Route> leading = new ArrayDeque<>();
        for (int next = 0; next < all.size(); next++) {
            Route route = all.get(next);
            for (int tag = 0; tag < route.parts.length; tag++) {
                route.matches[tag] = route.layout.layerCount() > 0 && !route.form.isEntry() && matches(route.form, tag);
                if (route.matches[tag]) {
                    leading.add(route);
                }
                for (int i = 0; route.layout.height() > 0 && i < route.parts[tag].length; i++) {
                    Route part = byForm.computeIfAbsent(route.form.child(tag, i).unadapted(), form -> {
                        all.add(new Route(form));
                        return all.get(all.size() - 1);
                    });
                    route.parts[tag][i] = part;
                    holders.computeIfAbsent(part, unused -> new ArrayList<>()).add(route);
                }
            }
        }

        Set<Route> useful = new HashSet<>();
        while (!leading.isEmpty()) {
            Route route = leading.remove();
            if (useful.add(route)) {
                leading.addAll(holders.getOrDefault(route, List.of()));
            }
        }
        for (Route route : useful) {
            for (@Nullable Route[] parts : route.parts) {
                Arrays.setAll(parts, i -> useful.contains(parts[i]) ? parts[i] : null);
            }
        }
        useful.forEach(Route::finish);
        useful.forEach(route -> route.form.routes().putIfAbsent(key, route));
        return useful.isEmpty() ? NO_ROUTE : all.get(0);
    }

    private boolean matches(Form<?, ?> form, int tag) {
        if (key instanceof Class<?> pointer) {
            return pointer.isInstance(pointerToZeros(form, tag));
        }
        // An instantiation's name goes on with its arguments.
        String type = form.layout().definition().name().split("<", -1)[0];
        String constructor = form.constructorName(tag);
        return key.equals(type) || key.equals(constructor) || key.equals(type + "." + constructor);
    }

    /** It shows a constructor's pointer class without reflection, also for code that an older processor generated. */
    private static @Nullable Object pointerToZeros(Form<?, ?> form, int tag) {
        Layer layer = form.layout().layer(tag);
        boolean isTagged = form.layout().kind() == Layout.Kind.SEALED;
        Output out = new Output();
        if (isTagged) {
            out.putTag(tag);
        }
        out.putZeros((long) Long.BYTES * layer.sizeCount() + layer.fixedBytes());
        for (int i = 0; i < layer.endCount(); i++) {
            out.markEnd(0);
        }
        out.putCompactEnds(0, layer.endCount());
        return form.read(out.written(), 0, out.position());
    }
}
