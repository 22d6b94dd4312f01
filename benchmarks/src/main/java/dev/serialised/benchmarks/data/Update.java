package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Serialised
@SuppressWarnings("ArrayRecordComponent") // Arrays are what is measured.
public record Update(
        int tick,
        int entity,
        @Nullable Integer health,
        @Nullable Integer shield,
        @Nullable Long owner,
        Optional<Float> heading,
        Optional<Integer> score,
        float[] velocity,
        short[] targets,
        byte[] buttons) {}
