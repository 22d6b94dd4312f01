package dev.serialised.schema;

import dev.serialised.support.Text;
import java.util.Arrays;

/**
 * Where the components of one constructor or record lie.
 *
 * <p>A plain layer is a table of 8-byte sizes, then the slots. A component starts {@link #fixedBefore(int)} bytes into the
 * slots, plus the first {@link #sizesBefore(int)} stored sizes.
 *
 * <p>A {@linkplain #isCompact() compact} layer has no sizes. It is the fixed components, the variable ones, and then a table
 * with the end of each variable one but the last.
 */
public final class Layer {
    private final Constructor constructor;
    private final Layout[] components;
    private final int[] sizesBefore;
    private final int[] fixedBefore;
    private final boolean endsVariable;
    private final int flattenedRecords;
    private final int filledSlots;
    private final boolean isCompact;
    private final int[] variableBefore;
    private final int[] inByteOrder;

    Layer(Constructor constructor, Layout[] components, boolean inCompactType) {
        int count = components.length;
        this.constructor = constructor;
        this.components = components;
        this.variableBefore = new int[count + 1];
        for (int i = 0; i < count; i++) {
            variableBefore[i + 1] = variableBefore[i] + (components[i].isFixed() ? 0 : 1);
        }
        this.isCompact = inCompactType && variableBefore[count] > 0;
        this.sizesBefore = new int[count + 1];
        this.fixedBefore = new int[count + 1];
        this.inByteOrder = new int[count];

        boolean variableLast = false;
        int records = 0;
        int slots = 0;
        for (int i = 0; i < count; i++) {
            Layout component = components[i];
            boolean isFlattened = !isCompact && component.isFlattened();
            variableLast = isFlattened ? component.layer(0).endsVariable : !component.isFixed();
            int sizes = component.sizeCount() + (variableLast && i < count - 1 ? 1 : 0);
            sizesBefore[i + 1] = isCompact ? 0 : sizesBefore[i] + sizes;
            fixedBefore[i + 1] =
                    fixedBefore[i] + (isFlattened ? component.layer(0).fixedBytes() : Math.max(component.width(), 0));
            inByteOrder[placeOf(i)] = i;

            // A record need add no bytes in either layout, so these limits count it as flattened in both.
            boolean isRecord = component.kind() == Layout.Kind.RECORD;
            records += isRecord ? 1 + component.layer(0).flattenedRecords : 0;
            slots += isRecord ? component.layer(0).filledSlots : 1;
            requireWithin(records, Limits.FLATTENED_RECORDS, "nested records");
            requireWithin(fixedBefore[i + 1], Limits.FIXED_BYTES, "bytes of fixed slots");
        }
        requireWithin(records - slots, Limits.SPARE_RECORDS, "nested records that add no bytes");
        this.endsVariable = variableLast || isCompact;
        this.flattenedRecords = records;
        this.filledSlots = slots;
    }

    private void requireWithin(int count, int limit, String what) {
        if (count > limit) {
            throw new IllegalArgumentException(
                    Text.name(constructor.name()) + " has more " + what + " than the limit of " + limit);
        }
    }

    /** The names. */
    public Constructor constructor() {
        return constructor;
    }

    /** How many components there are, before flattening. */
    public int componentCount() {
        return components.length;
    }

    /** The type of a component. */
    public Layout component(int index) {
        return components[index];
    }

    /** How many sizes the layer stores. */
    public int sizeCount() {
        return sizesBefore[components.length];
    }

    /** The total width of the fixed slots. */
    public int fixedBytes() {
        return fixedBefore[components.length];
    }

    /** Whether the very last slot is variable, and so runs to the end of the value. */
    public boolean endsVariable() {
        return endsVariable;
    }

    /** How many sizes belong to the components before this one. The index may be {@link #componentCount()}. */
    public int sizesBefore(int index) {
        return sizesBefore[index];
    }

    /** The width of the fixed slots before this component. The index may be {@link #componentCount()}. */
    public int fixedBefore(int index) {
        return fixedBefore[index];
    }

    /** Whether the layer stores the size of this component's last slot, after any sizes of the component's own. */
    public boolean storesLastSize(int index) {
        return sizesBefore[index + 1] - sizesBefore[index] > components[index].sizeCount();
    }

    /** Whether this component has no stored end, and takes what remains of the value. */
    public boolean runsToEnd(int index) {
        return endsVariable && !isCompact && index == components.length - 1;
    }

    /** Whether this has the compact layout. With no variable component it never does, since the bytes are the plain ones. */
    public boolean isCompact() {
        return isCompact;
    }

    /** How many ends the table of a compact layer holds; 0 for a plain one. */
    public int endCount() {
        return isCompact ? variableBefore[components.length] - 1 : 0;
    }

    /** How many of the components before this one are variable. The index may be {@link #componentCount()}. */
    public int variableBefore(int index) {
        return variableBefore[index];
    }

    /** Whether the table of a compact layer holds this component's end. */
    public boolean storesEnd(int index) {
        return variableBefore[index] < endCount() && !components[index].isFixed();
    }

    /** How many components lie before this one in the bytes. */
    public int placeOf(int index) {
        if (!isCompact) {
            return index;
        }
        return components[index].isFixed()
                ? index - variableBefore[index]
                : components.length - variableBefore[components.length] + variableBefore[index];
    }

    /** The inverse of {@link #placeOf}. */
    public int indexAt(int place) {
        return inByteOrder[place];
    }

    /** A hash of every offset. Generated code holds it, to notice that a type from another jar has changed shape. */
    public int signature() {
        int hash = 31 * Arrays.hashCode(sizesBefore) + Arrays.hashCode(fixedBefore);
        for (Layout component : components) {
            hash = 31 * hash + component.sizeCount();
        }
        return 31 * hash + (isCompact ? Arrays.hashCode(variableBefore) : endsVariable ? 1 : 0);
    }
}
