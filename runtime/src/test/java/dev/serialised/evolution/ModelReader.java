package dev.serialised.evolution;

import dev.serialised.Codec;
import dev.serialised.Pointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Case;
import dev.serialised.spi.Conversion;
import dev.serialised.spi.Field;
import dev.serialised.spi.Form;
import dev.serialised.spi.Forms;
import dev.serialised.spi.GenericForm;
import dev.serialised.spi.Values;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Forms over generic values, with conversions and fallbacks, as generated code has them. */
final class ModelReader {
    static final String FALLBACK = "Unknown";

    final class Type extends GenericForm<Object, Object> {
        final Definition.Kind kind;
        final List<Constructor> constructors = new ArrayList<>();
        final List<Supplier<Conversion>> conversions = new ArrayList<>();
        private final boolean isCompact;
        private final boolean hasFallback;
        private Form<?, ?> asEnum;

        private Type(Definition.Kind kind, String name, boolean isCompact, boolean hasFallback) {
            super(kind, name);
            this.kind = kind;
            this.isCompact = isCompact;
            this.hasFallback = hasFallback;
        }

        Conversion conversionOf(String constructor, String component, Conversion.Call call) {
            int tag = names().indexOf(constructor);
            int index = constructors.get(tag).components().stream()
                    .map(Component::name)
                    .toList()
                    .indexOf(component);
            return Conversion.ofComponent(component, tag, index, call);
        }

        private List<String> names() {
            return constructors.stream().map(Constructor::name).toList();
        }

        private Form<?, ?> form() {
            if (kind == Definition.Kind.ENUM && asEnum == null) {
                Form<Object, Object> plain = Forms.enumeration(
                        new Definition(kind, typeName(), constructors),
                        names().stream().map(GenericValue::of).toArray(),
                        value -> names().indexOf(((GenericValue) value).constructor()));
                asEnum = hasFallback ? Conversion.withFallback(plain, FALLBACK) : plain;
            }
            return asEnum != null ? asEnum : this;
        }

        @Override
        public boolean isCompact() {
            return isCompact;
        }

        @Override
        public String fallback() {
            return hasFallback ? FALLBACK : null;
        }

        @Override
        protected List<Conversion> conversions() {
            return conversions.stream().map(Supplier::get).toList();
        }

        @Override
        protected List<Case<?>> cases() {
            return constructors.stream().<Case<?>>map(ModelCase::new).toList();
        }

        @Override
        protected int tagOf(Object value) {
            return tagNamed(((GenericValue) value).constructor());
        }

        @Override
        protected Object pointer(int tag, Bytes bytes, long sizes, long start, long end) {
            return new StoredValue<>(this, span(bytes, sizes, start, end));
        }
    }

    private final class ModelCase extends Case<GenericValue> {
        private final Constructor described;

        ModelCase(Constructor described) {
            super(
                    described.name(),
                    described.components().stream()
                            .map(ModelReader.this::fieldOf)
                            .toArray(Field[]::new));
            this.described = described;
            formerly(described.formerly().toArray(String[]::new));
            dropped(described.dropped().toArray(String[]::new));
        }

        @Override
        protected GenericValue construct(Values values) {
            return new GenericValue(described.name(), values.asList());
        }

        @Override
        protected Object component(GenericValue value, int index) {
            return value.components().get(index);
        }
    }

    private final List<Type> types = new ArrayList<>();

    /** The type that the next index refers to. */
    Type add(Definition.Kind kind, String name, boolean isCompact, boolean hasFallback) {
        Type type = new Type(kind, name, isCompact, hasFallback);
        types.add(type);
        return type;
    }

    Codec<Object, Pointer<Object>> codec(Desc root, boolean isCompact) {
        Form<Object, ?> form = Unchecked.cast(formOf(root).inLayout(isCompact));
        return Forms.readAs(
                form, (bytes, sizes, start, end) -> new StoredValue<>(form, form.span(bytes, sizes, start, end)));
    }

    Form<?, ?> formOf(Desc type) {
        if (type instanceof Desc.Ref ref) {
            return types.get(ref.index()).form();
        } else if (type instanceof Desc.OptionalOf optional) {
            return Forms.optional(formOf(optional.content()));
        } else if (type instanceof Desc.ListOf list) {
            return Forms.list(formOf(list.element()));
        } else if (type instanceof Desc.SetOf set) {
            return Forms.set(formOf(set.element()));
        } else if (type instanceof Desc.MapOf map) {
            return Forms.map(formOf(map.key()), formOf(map.value()));
        }
        return Forms.scalar((Scalar) type);
    }

    private Field fieldOf(Component component) {
        Field field = Field.of(component.name(), formOf(component.type()))
                .formerly(component.formerly().toArray(String[]::new));
        return component.defaultLiteral() == null ? field : field.byDefault(component.defaultLiteral());
    }
}
