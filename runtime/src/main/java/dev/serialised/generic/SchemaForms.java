package dev.serialised.generic;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Case;
import dev.serialised.spi.Field;
import dev.serialised.spi.Form;
import dev.serialised.spi.Forms;
import dev.serialised.spi.GenericForm;
import dev.serialised.spi.Values;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The forms of one schema's types, over generic values. Each is made when it is first needed. */
final class SchemaForms {
    private final ConcurrentMap<Layout, Form<?, ?>> forms = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked") // Every form checks the class of what it is given to write.
    Form<Object, ?> of(Layout layout) {
        // Not computeIfAbsent, which must not be entered again for a container's element.
        Form<?, ?> known = forms.get(layout);
        if (known == null) {
            Form<?, ?> made = create(layout).inLayout(layout.isCompact());
            known = Objects.requireNonNullElse(forms.putIfAbsent(layout, made), made);
        }
        return (Form<Object, ?>) known;
    }

    private Form<?, ?> create(Layout layout) {
        return switch (layout.kind()) {
            case SCALAR -> Forms.scalar(layout.scalar());
            case ENUM -> enumeration(layout);
            case RECORD, SEALED -> new Defined(layout);
            case OPTIONAL -> Forms.optional(of(layout.element()));
            case LIST -> Forms.list(of(layout.element()));
            case SET -> Forms.set(of(layout.element()));
            case MAP ->
                Forms.map(of(Keys.typeOf(layout)), of(layout.element().layer(0).component(1)));
        };
    }

    private static Form<?, ?> enumeration(Layout layout) {
        Map<String, Integer> ordinals = new HashMap<>();
        List<GenericValue> constants = new ArrayList<>();
        for (Constructor constant : layout.definition().constructors()) {
            ordinals.put(constant.name(), constants.size());
            constants.add(GenericValue.of(constant.name()));
        }
        return Forms.enumeration(layout.definition(), constants.toArray(), value -> {
            GenericValue constant = Require.as(GenericValue.class, value);
            Integer ordinal = ordinals.get(constant.constructor());
            if (ordinal == null || !constant.components().isEmpty()) {
                throw new WriteFault(
                        "is a " + Text.name(constant.constructor()) + ", which is no constant of " + layout + ".");
            }
            return ordinal;
        });
    }

    private final class Defined extends GenericForm<Object, GenericPointer> {
        private final Layout layout;

        Defined(Layout layout) {
            super(layout.definition().kind(), layout.definition().name());
            this.layout = layout;
        }

        @Override
        public boolean isCompact() {
            return layout.isCompact();
        }

        @Override
        protected List<Case<?>> cases() {
            return IntStream.range(0, layout.layerCount())
                    .<Case<?>>mapToObj(
                            tag -> new DefinedCase(layout.layer(tag).constructor(), fields(layout.layer(tag))))
                    .toList();
        }

        private Field[] fields(Layer layer) {
            Field[] fields = new Field[layer.componentCount()];
            for (int i = 0; i < fields.length; i++) {
                Component component = layer.constructor().components().get(i);
                Field field = Field.of(component.name(), SchemaForms.this.of(layer.component(i)))
                        .formerly(component.formerly().toArray(String[]::new));
                fields[i] = component.defaultLiteral() == null ? field : field.byDefault(component.defaultLiteral());
            }
            return fields;
        }

        @Override
        protected int tagOf(Object value) {
            return tagNamed(Require.as(GenericValue.class, value).constructor());
        }

        @Override
        protected GenericPointer pointer(int tag, Bytes bytes, long sizes, long start, long end) {
            return new GenericPointer(SchemaForms.this, new Span(layout, bytes, sizes, start, end));
        }
    }

    private static final class DefinedCase extends Case<GenericValue> {
        private final String constructorName;

        DefinedCase(Constructor constructor, Field[] fields) {
            super(constructor.name(), fields);
            this.constructorName = constructor.name();
            formerly(constructor.formerly().toArray(String[]::new));
            dropped(constructor.dropped().toArray(String[]::new));
        }

        @Override
        protected GenericValue construct(Values values) {
            return GenericValue.of(constructorName, values.asList().toArray());
        }

        @Override
        protected @Nullable Object[] components(GenericValue value) {
            return value.components().toArray();
        }
    }
}
