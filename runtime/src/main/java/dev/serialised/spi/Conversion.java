package dev.serialised.spi;

import dev.serialised.Converts;
import dev.serialised.Fallback;
import dev.serialised.evolution.Converter;
import dev.serialised.form.EnumForm;
import org.jspecify.annotations.Nullable;

/** A method that is marked {@link Converts}. Each factory takes the method's name, for messages. */
@SuppressWarnings("exports") // The superclass is the side that migration sees.
public final class Conversion extends Converter {
    /** Calls the method. */
    @FunctionalInterface
    public interface Call {
        @Nullable
        Object with(Values arguments) throws Exception;
    }

    private final Call call;

    private Conversion(String method, @Nullable String constructor, int tag, int index, Call call) {
        super(method, constructor, tag, index);
        this.call = call;
    }

    /** One that gives a component of the constructor with this tag. */
    public static Conversion ofComponent(String method, int tag, int index, Call call) {
        return new Conversion(method, null, tag, index, call);
    }

    /** One that gives the whole of the constructor with this tag. */
    public static Conversion ofRecord(String method, int tag, Call call) {
        return new Conversion(method, null, tag, WHOLE, call);
    }

    /** One that replaces the stored constructor of this name. */
    public static Conversion ofConstructor(String method, String stored, Call call) {
        return new Conversion(method, stored, WHOLE, WHOLE, call);
    }

    /** The form of an enum, with the constant that is marked {@link Fallback}. */
    public static <E> Form<E, E> withFallback(Form<E, E> enumeration, String constant) {
        return ((EnumForm<E>) enumeration).withFallback(constant);
    }

    /** Adds a parameter, and returns this. */
    public Conversion reading(String component, Form<?, ?> type) {
        addParameter(component, type);
        return this;
    }

    /** Adds a parameter that is a {@code GenericPointer}, and returns this. */
    public Conversion reading(String component) {
        addParameter(component, null);
        return this;
    }

    @Override
    protected @Nullable Object convert(@Nullable Object[] arguments) throws Exception {
        return call.with(new Values(arguments));
    }
}
