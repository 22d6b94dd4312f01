package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Serialised
public record User(
        long id,
        String handle,
        String name,
        @Nullable String place,
        @Nullable String about,
        @Nullable String site,
        String portrait,
        Instant joined,
        int followers,
        int following,
        boolean verified) {}
