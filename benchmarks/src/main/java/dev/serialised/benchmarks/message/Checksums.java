package dev.serialised.benchmarks.message;

import dev.serialised.benchmarks.Sample;
import org.jspecify.annotations.Nullable;

/** A number that depends on every field of a message, and needs every string decoded. */
public final class Checksums {
    private Checksums() {}

    public static Sample<MediaContent, MediaContentPointer> sample() {
        return new Sample<>(
                MediaContent.class,
                MediaContentSerialiser.CODEC,
                MediaContent.sample(),
                Checksums::of,
                Checksums::inPlace);
    }

    static long of(@Nullable String text) {
        return text == null || text.isEmpty() ? 0 : (long) text.length() + text.charAt(text.length() / 2);
    }

    static long of(Enum<?> constant) {
        return constant.name().charAt(0);
    }

    static long of(MediaContent content) {
        Media media = content.media();
        long sum = of(media.uri())
                + of(media.title())
                + media.width()
                + media.height()
                + of(media.format())
                + media.duration()
                + media.size()
                + media.bitrate()
                + of(media.player())
                + of(media.copyright());
        for (String person : media.persons()) {
            sum += of(person);
        }
        for (Image image : content.images()) {
            sum += of(image.uri()) + of(image.title()) + image.width() + image.height() + of(image.size());
        }
        return sum;
    }

    static long inPlace(MediaContentPointer content) {
        MediaPointer media = content.media();
        long sum = of(media.uri())
                + of(media.title())
                + media.width()
                + media.height()
                + of(media.format())
                + media.duration()
                + media.size()
                + media.bitrate()
                + of(media.player())
                + of(media.copyright());
        for (String person : media.persons()) {
            sum += of(person);
        }
        for (ImagePointer image : content.images()) {
            sum += of(image.uri()) + of(image.title()) + image.width() + image.height() + of(image.size());
        }
        return sum;
    }
}
