package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.amount;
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
                + amount(post.text())
                + amount(post.language())
                + amount(post.client())
                + amount(post.address())
                + scan(post.author())
                + post.audience().name().length()
                + orZero(post.replyToPost())
                + orZero(post.replyToUser())
                + amount(post.replyToHandle())
                + orZero(post.quotedPost())
                + amount(post.quotedText())
                + amount(post.title())
                + amount(post.warning())
                + amount(post.place())
                + amount(post.country())
                + amount(post.picture())
                + amount(post.caption())
                + amount(post.preview())
                + post.likes()
                + post.shares()
                + post.replies()
                + post.quotes()
                + post.bookmarks()
                + post.views()
                + amount(post.rank())
                + orZero(post.revision())
                + amount(post.liked())
                + amount(post.shared())
                + amount(post.pinned())
                + amount(post.sensitive())
                + amount(post.shortened());
        User sharedFrom = post.sharedFrom();
        if (sharedFrom != null) {
            sum += scan(sharedFrom);
        }
        for (Tag tag : post.tags()) {
            sum += amount(tag.text()) + tag.offset();
        }
        for (Tag mention : post.mentions()) {
            sum += amount(mention.text()) + mention.offset();
        }
        return sum;
    }

    private static long scan(User user) {
        return user.id()
                + amount(user.handle())
                + amount(user.name())
                + amount(user.place())
                + amount(user.about())
                + amount(user.site())
                + amount(user.portrait())
                + user.joined().getEpochSecond()
                + user.followers()
                + user.following()
                + amount(user.verified());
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
                + amount(post.textUtf8())
                + amount(post.languageUtf8())
                + amount(post.clientUtf8())
                + amount(post.addressUtf8())
                + scanInPlace(post.author())
                + post.audience().name().length()
                + orZero(post.replyToPost())
                + orZero(post.replyToUser())
                + amount(post.replyToHandleUtf8())
                + orZero(post.quotedPost())
                + amount(post.quotedTextUtf8())
                + amount(post.titleUtf8())
                + amount(post.warningUtf8())
                + amount(post.placeUtf8())
                + amount(post.countryUtf8())
                + amount(post.pictureUtf8())
                + amount(post.captionUtf8())
                + amount(post.previewUtf8())
                + post.likes()
                + post.shares()
                + post.replies()
                + post.quotes()
                + post.bookmarks()
                + post.views()
                + amount(post.rank())
                + orZero(post.revision())
                + amount(post.liked())
                + amount(post.shared())
                + amount(post.pinned())
                + amount(post.sensitive())
                + amount(post.shortened());
        UserPointer sharedFrom = post.sharedFrom();
        if (sharedFrom != null) {
            sum += scanInPlace(sharedFrom);
        }
        for (TagPointer tag : post.tags()) {
            sum += amount(tag.textUtf8()) + tag.offset();
        }
        for (TagPointer mention : post.mentions()) {
            sum += amount(mention.textUtf8()) + mention.offset();
        }
        return sum;
    }

    private static long scanInPlace(UserPointer user) {
        return user.id()
                + amount(user.handleUtf8())
                + amount(user.nameUtf8())
                + amount(user.placeUtf8())
                + amount(user.aboutUtf8())
                + amount(user.siteUtf8())
                + amount(user.portraitUtf8())
                + user.joined().getEpochSecond()
                + user.followers()
                + user.following()
                + amount(user.verified());
    }
}
