package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import org.jspecify.annotations.Nullable;

@Serialised(editable = true)
@SuppressWarnings("ArrayRecordComponent")
public record Primitives(
        boolean[] flags,
        byte @Nullable [] octets,
        short[] shorts,
        char[] chars,
        int[] ints,
        long[] longs,
        float[] floats,
        double[] doubles,
        String text) {}
