package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The form of a record or sealed interface. Generated code for a sealed interface extends it directly. */
public abstract class DefinedForm<T, P> extends Form<T, P> {
    private record Table(List<Case<?>> cases, Map<String, Integer> tags) {}

    private final Definition.Kind kind;
    private final String name;
    private volatile @Nullable Table table;

    protected DefinedForm(Definition.Kind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    /** The constructors, in the order of their tags. It is called late, so that types may mention each other. */
    protected abstract List<Case<?>> cases();

    /** Which constructor a value has. */
    protected int tagOf(T value) {
        return 0;
    }

    /**
     * The tag of the constructor with this name.
     *
     * @throws WriteFault if there is none
     */
    protected final int tagNamed(String constructor) {
        Integer tag = kind == Definition.Kind.RECORD
                ? Integer.valueOf(0)
                : table().tags().get(constructor);
        if (tag == null) {
            throw new WriteFault(
                    "is a " + Text.name(constructor) + ", which is no constructor of " + Text.name(typeName()) + ".");
        }
        return tag;
    }

    final Case<?> caseAt(int tag) {
        return table().cases().get(tag);
    }

    private Table table() {
        Table known = table;
        if (known == null) {
            List<Case<?>> cases = List.copyOf(cases());
            Map<String, Integer> tags = new HashMap<>();
            for (Case<?> each : cases) {
                tags.put(each.name(), tags.size());
            }
            known = new Table(cases, tags);
            table = known;
        }
        return known;
    }

    @Override
    final Desc describe(SchemaBuilder schema) {
        return schema.refer(typeKey(), this);
    }

    @Override
    final Definition define(SchemaBuilder schema) {
        List<Constructor> constructors = new ArrayList<>();
        for (Case<?> each : table().cases()) {
            constructors.add(each.describe(schema));
        }
        return new Definition(kind, typeName(), constructors);
    }

    @Override
    String typeName() {
        return name;
    }

    @Override
    final Form<?, ?> child(int tag, long index) {
        return caseAt(tag).field((int) index).form();
    }

    @Override
    final Parts takeApart(@Nullable Object value) {
        T present = Form.<T>cast(Require.present(value));
        int tag = tagOf(present);
        return Form.<Case<T>>cast(caseAt(tag)).takeApart(tag, present);
    }

    @Override
    final T assemble(int tag, @Nullable Object[] parts) {
        return Form.<T>cast(caseAt(tag).construct(new Values(parts)));
    }

    @Override
    final WriteFrame frame(Output out, long sizes, Step<?> step) {
        Step<?> unfolded =
                step instanceof Construction<?> construction ? Step.reach(construction.unfolded(), out) : step;
        if (unfolded instanceof Step.Value<?> value) {
            Parts parts = takeApart(value.value);
            return layerFrame(out, sizes, parts.tag(), parts.count(), Step.values(parts.items()));
        } else if (unfolded instanceof Step.Built<?> built) {
            return layerFrame(
                    out,
                    sizes,
                    tagNamed(built.constructor),
                    built.parts.length,
                    Arrays.asList(built.parts).iterator());
        }
        throw step.unfitFor(this);
    }

    private WriteFrame layerFrame(
            Output out, long sizes, int tag, int count, Iterator<? extends @Nullable Serialising<?>> parts) {
        Case<?> constructor = caseAt(tag);
        if (count != constructor.fieldCount()) {
            throw new WriteFault("has " + count + " components, but " + Text.name(constructor.name()) + " has "
                    + constructor.fieldCount() + ".");
        }
        return new LayerFrame(this, out, sizes, tag, parts);
    }
}
