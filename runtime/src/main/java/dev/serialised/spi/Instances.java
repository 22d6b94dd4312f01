package dev.serialised.spi;

import dev.serialised.support.Unchecked;
import dev.serialised.support.WeakCache;
import java.util.List;
import java.util.function.Supplier;

/**
 * The forms of one generic type, one for each list of arguments, so that a recursive type meets itself again. It keeps
 * neither them nor their arguments alive.
 */
public final class Instances {
    private final WeakCache<Instance> instances = new WeakCache<>();

    /** A form holds its own instance. */
    record Instance(List<Form<?, ?>> key, Form<?, ?> form) implements WeakCache.Keyed {}

    public Instances() {}

    /** The form for these arguments; {@code create} must not look further than its constructor. */
    public <F extends Form<?, ?>> F get(Supplier<F> create, Form<?, ?>... arguments) {
        List<Form<?, ?>> key = List.of(arguments);
        Instance instance = instances.get(key);
        if (instance == null) {
            Form<?, ?> form = create.get();
            form.instance = new Instance(key, form);
            instance = instances.share(form.instance);
        }
        return Unchecked.<F>cast(instance.form());
    }
}
