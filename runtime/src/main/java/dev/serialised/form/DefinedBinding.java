package dev.serialised.form;

import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Case;
import dev.serialised.spi.Conversion;
import dev.serialised.spi.Form;
import dev.serialised.spi.Values;
import dev.serialised.support.Text;
import dev.serialised.support.Unchecked;
import dev.serialised.write.BuiltAction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the forms of records and sealed interfaces share. */
public abstract class DefinedBinding<T, P> extends Form<T, P> {
    private record Table(List<CaseBinding<?>> cases, Map<String, Integer> tags) {}

    private final Definition.Kind kind;
    private final String name;
    private volatile @Nullable Table table;
    private volatile @Nullable List<Conversion> conversions;

    protected DefinedBinding(Definition.Kind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    /** The constructors, in the order of their tags. It is called late, so that types may mention each other. */
    protected abstract List<Case<?>> cases();

    /** The methods that convert other versions. It is called only when data of one is met. */
    protected List<Conversion> conversions() {
        return List.of();
    }

    @Override
    public final List<Conversion> converters() {
        List<Conversion> known = conversions;
        if (known == null) {
            known = conversions();
            conversions = known;
        }
        return known;
    }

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

    /** The forms of the type's arguments. Only a generic type has any. */
    protected List<Form<?, ?>> arguments() {
        return List.of();
    }

    private CaseBinding<?> caseAt(int tag) {
        return table().cases().get(tag);
    }

    private Table table() {
        Table known = table;
        if (known == null) {
            List<CaseBinding<?>> cases = List.copyOf(cases());
            Map<String, Integer> tags = new HashMap<>();
            for (CaseBinding<?> each : cases) {
                each.layOut(isCompact());
                tags.put(each.name, tags.size());
            }
            known = new Table(cases, tags);
            table = known;
        }
        return known;
    }

    @Override
    public final Desc describe(SchemaBuilder schema) {
        return schema.refer(typeKey(), this);
    }

    @Override
    public final Definition define(SchemaBuilder schema) {
        List<Constructor> constructors = new ArrayList<>();
        for (CaseBinding<?> each : table().cases()) {
            constructors.add(each.describe(schema));
        }
        return new Definition(kind, typeName(), constructors);
    }

    @Override
    public final String typeName() {
        if (arguments().isEmpty()) {
            return name;
        }
        StringJoiner names = new StringJoiner(", ", name + "<", ">");
        for (Form<?, ?> argument : arguments()) {
            names.add(Text.name(argument.typeName()));
        }
        return names.toString();
    }

    @Override
    public Object typeKey() {
        List<Object> key = new ArrayList<>(List.of(getClass()));
        for (Form<?, ?> argument : arguments()) {
            key.add(argument.inLayout(false).typeKey());
        }
        return arguments().isEmpty() ? this : key;
    }

    @Override
    public final void requireOffsetsOf(Layout computed) {
        for (int tag = 0; tag < computed.layerCount(); tag++) {
            caseAt(tag).requireOffsetsOf(computed.layer(tag), computed);
        }
    }

    @Override
    public final Form<?, ?> child(int tag, long index) {
        return caseAt(tag).members[(int) index].form();
    }

    @Override
    public final Parts takeApart(@Nullable Object value) {
        T present = Unchecked.<T>cast(Require.present(value));
        int tag = tagOf(present);
        return Unchecked.<CaseBinding<T>>cast(caseAt(tag)).takeApart(tag, present);
    }

    @Override
    public final Parts takeApartProcess(Serialising<?> action) {
        if (!(action instanceof BuiltAction<?> built)) {
            return super.takeApartProcess(action);
        }
        int tag = tagNamed(built.constructor);
        return caseAt(tag).checked(Parts.of(tag, (Object[]) built.components));
    }

    @Override
    public final T assemble(int tag, @Nullable Object[] parts) {
        return Unchecked.<T>cast(caseAt(tag).construct(new Values(parts)));
    }

    @Override
    public final String constructorName(int tag) {
        return caseAt(tag).name;
    }

    @Override
    public final boolean isEnumConstant(int tag) {
        return caseAt(tag).isEnumConstant;
    }
}
