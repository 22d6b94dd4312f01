package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.of;
import static dev.serialised.benchmarks.Amounts.orZero;

import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Seeded;
import java.time.Instant;
import java.util.UUID;

/** A social network's posts: wide records, many of whose strings are absent or Japanese. */
final class Posts {
    private Posts() {}

    static Sample<Timeline, TimelinePointer> sample(int count) {
        Seeded random = new Seeded();
        Timeline records = new Timeline(random.list(count, count, () -> post(random)));
        return new Sample<>(Timeline.class, TimelineSerialiser.CODEC, records, Posts::scan, Posts::scanInPlace);
    }

    private static Post post(Seeded random) {
        return new Post(
                random.id(),
                new UUID(random.id(), random.id()),
                instant(random),
                random.japanese(5, 35),
                random.words(1, 1, ""),
                random.words(2, 4, " "),
                link(random),
                user(random),
                random.nullable(30, () -> user(random)),
                random.oneOf(Post.Audience.values()),
                random.nullable(25, random::id),
                random.nullable(25, random::id),
                random.nullable(25, () -> random.words(1, 2, "_")),
                random.nullable(10, random::id),
                random.nullable(10, () -> random.japanese(5, 35)),
                random.nullable(20, () -> random.japanese(2, 5)),
                random.nullable(5, () -> random.japanese(1, 3)),
                random.nullable(15, () -> random.japanese(1, 2)),
                random.nullable(15, () -> random.words(1, 1, "")),
                random.nullable(30, () -> link(random)),
                random.nullable(20, () -> random.japanese(2, 8)),
                random.nullable(20, () -> link(random)),
                random.list(0, 3, () -> new Tag(random.japanese(1, 2), random.below(140))),
                random.list(0, 2, () -> new Tag(random.words(1, 2, "_"), random.below(140))),
                random.below(5000),
                random.below(5000),
                random.below(5000),
                random.below(5000),
                random.below(5000),
                random.below(1_000_000),
                random.real(),
                random.nullable(10, () -> random.below(5)),
                random.chance(20),
                random.chance(20),
                random.chance(20),
                random.chance(20),
                random.chance(20));
    }

    private static User user(Seeded random) {
        return new User(
                random.id(),
                random.words(1, 2, "_"),
                random.japanese(1, 3),
                random.nullable(60, () -> random.japanese(1, 2)),
                random.nullable(85, () -> random.japanese(4, 24)),
                random.nullable(30, () -> link(random)),
                link(random),
                instant(random),
                random.below(5000),
                random.below(5000),
                random.chance(20));
    }

    private static String link(Seeded random) {
        return "https://example.org/" + random.words(1, 3, "/");
    }

    private static Instant instant(Seeded random) {
        return Instant.ofEpochSecond(random.between(1_300_000_000, 1_700_000_000));
    }

    private static long scan(Timeline timeline) {
        long sum = 0;
        for (Post post : timeline.posts()) {
            sum += scan(post);
        }
        return sum;
    }

    private static long scan(Post post) {
        long sum = post.id()
                + post.thread().getLeastSignificantBits()
                + post.created().getEpochSecond()
                + of(post.text())
                + of(post.language())
                + of(post.client())
                + of(post.address())
                + scan(post.author())
                + post.audience().name().length()
                + orZero(post.replyToPost())
                + orZero(post.replyToUser())
                + of(post.replyToHandle())
                + orZero(post.quotedPost())
                + of(post.quotedText())
                + of(post.title())
                + of(post.warning())
                + of(post.place())
                + of(post.country())
                + of(post.picture())
                + of(post.caption())
                + of(post.preview())
                + post.likes()
                + post.shares()
                + post.replies()
                + post.quotes()
                + post.bookmarks()
                + post.views()
                + of(post.rank())
                + orZero(post.revision())
                + of(post.liked())
                + of(post.shared())
                + of(post.pinned())
                + of(post.sensitive())
                + of(post.shortened());
        User sharedFrom = post.sharedFrom();
        if (sharedFrom != null) {
            sum += scan(sharedFrom);
        }
        for (Tag tag : post.tags()) {
            sum += of(tag.text()) + tag.offset();
        }
        for (Tag mention : post.mentions()) {
            sum += of(mention.text()) + mention.offset();
        }
        return sum;
    }

    private static long scan(User user) {
        return user.id()
                + of(user.handle())
                + of(user.name())
                + of(user.place())
                + of(user.about())
                + of(user.site())
                + of(user.portrait())
                + user.joined().getEpochSecond()
                + user.followers()
                + user.following()
                + of(user.verified());
    }

    private static long scanInPlace(TimelinePointer timeline) {
        long sum = 0;
        for (PostPointer post : timeline.posts()) {
            sum += scanInPlace(post);
        }
        return sum;
    }

    private static long scanInPlace(PostPointer post) {
        long sum = post.id()
                + post.thread().getLeastSignificantBits()
                + post.created().getEpochSecond()
                + of(post.textUtf8())
                + of(post.languageUtf8())
                + of(post.clientUtf8())
                + of(post.addressUtf8())
                + scanInPlace(post.author())
                + post.audience().name().length()
                + orZero(post.replyToPost())
                + orZero(post.replyToUser())
                + of(post.replyToHandleUtf8())
                + orZero(post.quotedPost())
                + of(post.quotedTextUtf8())
                + of(post.titleUtf8())
                + of(post.warningUtf8())
                + of(post.placeUtf8())
                + of(post.countryUtf8())
                + of(post.pictureUtf8())
                + of(post.captionUtf8())
                + of(post.previewUtf8())
                + post.likes()
                + post.shares()
                + post.replies()
                + post.quotes()
                + post.bookmarks()
                + post.views()
                + of(post.rank())
                + orZero(post.revision())
                + of(post.liked())
                + of(post.shared())
                + of(post.pinned())
                + of(post.sensitive())
                + of(post.shortened());
        UserPointer sharedFrom = post.sharedFrom();
        if (sharedFrom != null) {
            sum += scanInPlace(sharedFrom);
        }
        for (TagPointer tag : post.tags()) {
            sum += of(tag.textUtf8()) + tag.offset();
        }
        for (TagPointer mention : post.mentions()) {
            sum += of(mention.textUtf8()) + mention.offset();
        }
        return sum;
    }

    private static long scanInPlace(UserPointer user) {
        return user.id()
                + of(user.handleUtf8())
                + of(user.nameUtf8())
                + of(user.placeUtf8())
                + of(user.aboutUtf8())
                + of(user.siteUtf8())
                + of(user.portraitUtf8())
                + user.joined().getEpochSecond()
                + user.followers()
                + user.following()
                + of(user.verified());
    }
}
