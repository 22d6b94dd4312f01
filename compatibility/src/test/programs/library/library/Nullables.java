package library;

import dev.serialised.Serialised;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Serialised(editable = true)
public record Nullables(
        @Nullable String text,
        @Nullable Integer number,
        @Nullable Colour colour,
        @Nullable Instant instant,
        @Nullable Point point,
        @Nullable Tree tree,
        @Nullable List<String> list,
        byte @Nullable [] raw,
        List<@Nullable String> gaps,
        Map<String, @Nullable Point> holes,
        @Nullable Nullables next) {}
