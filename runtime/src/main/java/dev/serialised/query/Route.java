package dev.serialised.query;

import dev.serialised.engine.Outline;
import dev.serialised.engine.Tables;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a search goes in one type: which of its constructors match, and which parts can hold a match. */
final class Route {
    /** A component to look into. */
    record Turn(int index, Outline.Spot spot, Route route) {}

    private static final int NOT_EMPTY = 1 << Byte.SIZE;

    /** It has no adapter around it, so it reads a match as a pointer. */
    final Form<?, ?> form;

    final Layout layout;

    // Copied from the layout, since a search would otherwise wait for one more load at every value.
    final Layer[] layers;
    final boolean isSealed;
    final int sizeBytes;
    final int stride;

    /** By tag; a type without constructors has the one tag 0. */
    final boolean[] matches;

    /** By tag and index, or null for a part that cannot hold a match. A container has one for all its parts. */
    final @Nullable Route[][] parts;

    /** By tag. */
    final Turn[][] inDeclaredOrder;

    /** The same in the order that a rewrite must follow. */
    final Turn[][] inByteOrder;

    /** A rewrite goes through a map twice if both keys and values can match: by one route to its keys, and then by one to its values. */
    @Nullable
    Route toKeys;

    @Nullable
    Route toValues;

    /** By a value's first byte, and whether it has one: 1 if it needs a visit, and else 0. */
    private final byte[] worth = new byte[2 * NOT_EMPTY];

    Route(Form<?, ?> form) {
        this.form = form;
        this.layout = form.layout();
        this.layers = new Layer[layout.layerCount()];
        Arrays.setAll(layers, layout::layer);
        this.isSealed = layout.kind() == Layout.Kind.SEALED;
        this.sizeBytes = Long.BYTES * layout.sizeCount();
        this.stride = switch (layout.kind()) {
            case LIST, SET, MAP -> Tables.strideOf(layout);
            default -> 0;
        };
        int tags = Math.max(layout.layerCount(), 1);
        this.matches = new boolean[tags];
        this.parts = new Route[tags][];
        this.inDeclaredOrder = new Turn[tags][];
        this.inByteOrder = new Turn[tags][];
        for (int tag = 0; tag < tags; tag++) {
            parts[tag] = new Route[layout.layerCount() > 0 ? layout.layer(tag).componentCount() : 1];
        }
    }

    /** Derives the rest, once the parts of all routes are final. */
    void finish() {
        Arrays.fill(worth, layout.layerCount() > 0 ? 0 : NOT_EMPTY, worth.length, (byte) 1);
        for (int tag = 0; tag < layout.layerCount(); tag++) {
            inDeclaredOrder[tag] = turns(tag, index -> index);
            inByteOrder[tag] = turns(tag, layout.layer(tag)::indexAt);
            if (isSealed && !matches[tag] && inByteOrder[tag].length == 0) {
                worth[NOT_EMPTY | tag] = 0;
            }
        }
        Route entry = form.isMap() ? parts[0][0] : null;
        if (entry != null && entry.parts[0][0] != null && entry.parts[0][1] != null) {
            toKeys = only(0, entry.only(0, entry.parts[0][0]));
            toValues = only(0, entry.only(1, entry.parts[0][1]));
        }
    }

    private Route only(int index, @Nullable Route part) {
        Route narrower = new Route(form);
        narrower.parts[0][index] = part;
        narrower.finish();
        return narrower;
    }

    private Turn[] turns(int tag, IntUnaryOperator indexAt) {
        List<Turn> turns = new ArrayList<>();
        for (int place = 0; place < parts[tag].length; place++) {
            int index = indexAt.applyAsInt(place);
            Route part = parts[tag][index];
            if (part != null) {
                turns.add(new Turn(index, new Outline.Spot(layout.layer(tag), index), part));
            }
        }
        return turns.toArray(Turn[]::new);
    }

    /** 0 for an empty container, or a constructor that neither matches nor holds anything that can; else 1. */
    int worth(byte firstByte, long length) {
        return worth[(firstByte & 0xff) | (int) (-length >>> 63) * NOT_EMPTY];
    }

    /** The route into the parts of a container. */
    Route element() {
        return Objects.requireNonNull(parts[0][0]);
    }

    @Nullable
    Route part(int tag, long index) {
        return parts[tag][layout.layerCount() > 0 ? (int) index : 0];
    }
}
