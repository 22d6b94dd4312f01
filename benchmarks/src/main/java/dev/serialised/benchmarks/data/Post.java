package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Serialised
public record Post(
        long id,
        UUID thread,
        Instant created,
        String text,
        String language,
        String client,
        String address,
        User author,
        @Nullable User sharedFrom,
        Audience audience,
        @Nullable Long replyToPost,
        @Nullable Long replyToUser,
        @Nullable String replyToHandle,
        @Nullable Long quotedPost,
        @Nullable String quotedText,
        @Nullable String title,
        @Nullable String warning,
        @Nullable String place,
        @Nullable String country,
        @Nullable String picture,
        @Nullable String caption,
        @Nullable String preview,
        List<Tag> tags,
        List<Tag> mentions,
        int likes,
        int shares,
        int replies,
        int quotes,
        int bookmarks,
        long views,
        double rank,
        @Nullable Integer revision,
        boolean liked,
        boolean shared,
        boolean pinned,
        boolean sensitive,
        boolean shortened) {
    public enum Audience {
        EVERYONE,
        FOLLOWERS,
        MENTIONED
    }
}
