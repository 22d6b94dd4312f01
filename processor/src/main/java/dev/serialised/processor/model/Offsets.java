package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.schema.Layer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the components of one constructor or record lie, as code. With {@link LayerWrite} and {@link Loops}, it is all that
 * the generator knows of the layouts. It expects {@code bytes}, {@code start} and {@code end} in scope.
 */
public abstract sealed class Offsets permits PlainOffsets, CompactOffsets {
    private static final int DRAWING_WIDTH = 80;

    final Layer layer;
    final List<ValueType> types;
    final boolean isTagged;

    Offsets(Layer layer, List<ValueType> types, boolean isTagged) {
        this.layer = layer;
        this.types = types;
        this.isTagged = isTagged;
    }

    public static Offsets ofConstructor(Layer layer, List<ValueType> types) {
        return layer.isCompact()
                ? new CompactOffsets(layer, types, true)
                : PlainOffsets.standingAlone(layer, types, true);
    }

    /** A record that may be flattened, and so has {@code sizes} in scope too. */
    public static Offsets ofRecord(Layer layer, List<ValueType> types) {
        return layer.isCompact() ? new CompactOffsets(layer, types, false) : PlainOffsets.flattened(layer, types);
    }

    /** A record that stands alone. */
    static Offsets ofEntry(Layer layer, List<ValueType> types) {
        return layer.isCompact()
                ? new CompactOffsets(layer, types, false)
                : PlainOffsets.standingAlone(layer, types, false);
    }

    /** Checks that the value is long enough for its table and its fixed components. */
    public abstract CodeBlock checkLength();

    /** Adds the code that finds one component of a value whose length is checked. */
    public abstract Slot locate(int index, CodeBlock.Builder code);

    /**
     * Gives a pointer the members that make its accessors short, if that pays.
     *
     * @param sums a free name for a class among them
     */
    public abstract void addMembers(TypeSpec.Builder pointer, MethodSpec.Builder constructor, ClassName sums);

    /** As {@link #locate}, in a pointer that has those members. */
    public abstract Slot locateInPointer(int index, CodeBlock.Builder code);

    /** Adds the code by which a pointer finds every component, and names the end of each. */
    public abstract List<Slot> locateEach(List<String> ends, CodeBlock.Builder code);

    /** The same without a pointer. It also checks the length, and that the outline has its one encoding. */
    public abstract List<Slot> locateAll(List<String> ends, CodeBlock.Builder code);

    /** What follows the tag, in order. */
    abstract Stream<String> cells();

    /** The layout, for a doc comment: {@code tag = 1 (1) | size of left (8) | left | value (1) | right}. */
    public final String drawing(int tag) {
        return Stream.concat(isTagged ? Stream.of("tag = " + tag + " (1)") : Stream.empty(), cells())
                .reduce(Offsets::extend)
                .orElse("no bytes");
    }

    final String nameOf(int index) {
        return layer.constructor().components().get(index).name();
    }

    final Stream<String> componentCells() {
        return IntStream.range(0, layer.componentCount())
                .map(layer::indexAt)
                .mapToObj(i -> nameOf(i)
                        + (layer.component(i).isFixed()
                                ? " (" + layer.component(i).width() + ")"
                                : ""));
    }

    private static String extend(String drawing, String cell) {
        int width = drawing.length() - drawing.lastIndexOf('\n') + cell.length();
        return drawing + (width > DRAWING_WIDTH ? "\n| " : " | ") + cell;
    }
}
