package dev.serialised.form;

import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.binding.Rules;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Tables;
import dev.serialised.spi.Elements;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import dev.serialised.write.EachAction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form with any number of parts of one form. Containers are equal when they are built from equal things. */
abstract class ContainerForm<T extends @Nullable Object, P extends @Nullable Object> extends Form<T, P> {
    final Form<@Nullable Object, ?> element;
    private final Object variant;
    private final boolean isCompact;

    /** The {@code variant} tells this container from others of its class that have the same element. */
    ContainerForm(Form<?, ?> element, Object variant, boolean isCompact) {
        this.element = Unchecked.<Form<@Nullable Object, ?>>cast(element.inLayout(isCompact));
        this.variant = variant;
        this.isCompact = isCompact;
    }

    /** The same container in the other layout. */
    abstract Form<T, P> twin();

    @Override
    public final boolean isCompact() {
        return isCompact;
    }

    @Override
    public final Form<T, P> inLayout(boolean compact) {
        return compact == isCompact ? this : twin();
    }

    @Override
    public final Form<?, ?> child(int tag, long index) {
        return element;
    }

    @Override
    public final Form<?, ?> foldedChild() {
        return element;
    }

    @Override
    public Parts takeApartProcess(Serialising<?> action) {
        return action instanceof EachAction<?, ?> each ? each.parts() : super.takeApartProcess(action);
    }

    final int stride() {
        return Tables.strideOf(layout());
    }

    final @Nullable Object[] loadElements(Bytes bytes, long start, long end, int depth) {
        int stride = stride();
        Elements elements = new Elements(bytes, start, end, stride);
        @Nullable Object[] values = elements.newArray(stride);
        for (int i = 0; i < values.length; i++) {
            long from = elements.advance(stride);
            values[i] = element.load(bytes, from, elements.to(), depth + 1);
        }
        return values;
    }

    final void checkElements(Bytes bytes, long start, long end, int depth) {
        int stride = stride();
        Elements elements = new Elements(bytes, start, end, stride);
        boolean isValid = element.layout().acceptsAnyBits() && !Rules.occurIn(element);
        while (!isValid && elements.hasNext()) {
            long from = elements.advance(stride);
            element.check(bytes, from, elements.to(), depth + 1);
        }
    }

    @Override
    public final Object typeKey() {
        return List.of(getClass(), variant, isCompact, element.typeKey());
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each subclass is another container.
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ContainerForm<?, ?> that
                        && getClass() == that.getClass()
                        && variant.equals(that.variant)
                        && isCompact == that.isCompact
                        && element.equals(that.element));
    }

    @Override
    public final int hashCode() {
        return 31 * element.hashCode() + getClass().hashCode();
    }
}
