package dev.serialised.benchmarks.message;

import com.google.flatbuffers.FlatBufferBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import peers.flat.FlatImage;
import peers.flat.FlatMedia;
import peers.flat.FlatMediaContent;

/** The message in FlatBuffers, with its builder reused. The JIT removes new accessors, so they beat reused ones. */
final class FlatMessages {
    private static final Media.Player[] PLAYERS = Media.Player.values();
    private static final Image.Size[] SIZES = Image.Size.values();

    private final FlatBufferBuilder builder = new FlatBufferBuilder();

    byte[] write(MediaContent message) {
        builder.clear();
        int[] images = new int[message.images().size()];
        for (int i = 0; i < images.length; i++) {
            Image each = message.images().get(i);
            images[i] = FlatImage.createFlatImage(
                    builder, string(each.uri()), string(each.title()), each.width(), each.height(), (byte)
                            (each.size() == Image.Size.LARGE ? 1 : 0));
        }
        builder.finish(FlatMediaContent.createFlatMediaContent(
                builder, build(message.media()), FlatMediaContent.createImagesVector(builder, images)));
        return builder.sizedByteArray();
    }

    private int build(Media value) {
        int[] persons = new int[value.persons().size()];
        for (int i = 0; i < persons.length; i++) {
            persons[i] = string(value.persons().get(i));
        }
        return FlatMedia.createFlatMedia(
                builder,
                string(value.uri()),
                string(value.title()),
                value.width(),
                value.height(),
                string(value.format()),
                value.duration(),
                value.size(),
                value.bitrate(),
                FlatMedia.createPersonsVector(builder, persons),
                (byte) (value.player() == Media.Player.FLASH ? 1 : 0),
                string(value.copyright()));
    }

    private int string(@Nullable String text) {
        return text == null ? 0 : builder.createString(text);
    }

    MediaContent read(byte[] bytes) {
        FlatMediaContent content = open(bytes);
        FlatMedia media = content.media();
        int imageCount = content.imagesLength();
        List<Image> images = new ArrayList<>(imageCount);
        for (int i = 0; i < imageCount; i++) {
            FlatImage image = content.images(i);
            images.add(new Image(image.uri(), image.title(), image.width(), image.height(), SIZES[image.size()]));
        }
        int personCount = media.personsLength();
        List<String> persons = new ArrayList<>(personCount);
        for (int i = 0; i < personCount; i++) {
            persons.add(media.persons(i));
        }
        return new MediaContent(
                new Media(
                        media.uri(),
                        media.title(),
                        media.width(),
                        media.height(),
                        media.format(),
                        media.duration(),
                        media.size(),
                        media.bitrate(),
                        persons,
                        PLAYERS[media.player()],
                        media.copyright()),
                images);
    }

    long duration(byte[] bytes) {
        return open(bytes).media().duration();
    }

    long checksum(byte[] bytes) {
        FlatMediaContent content = open(bytes);
        FlatMedia media = content.media();
        long sum = Checksums.of(media.uri())
                + Checksums.of(media.title())
                + media.width()
                + media.height()
                + Checksums.of(media.format())
                + media.duration()
                + media.size()
                + media.bitrate()
                + Checksums.of(PLAYERS[media.player()])
                + Checksums.of(media.copyright());
        for (int i = 0, count = media.personsLength(); i < count; i++) {
            sum += Checksums.of(media.persons(i));
        }
        for (int i = 0, count = content.imagesLength(); i < count; i++) {
            FlatImage image = content.images(i);
            sum += Checksums.of(image.uri())
                    + Checksums.of(image.title())
                    + image.width()
                    + image.height()
                    + Checksums.of(SIZES[image.size()]);
        }
        return sum;
    }

    private static FlatMediaContent open(byte[] bytes) {
        return FlatMediaContent.getRootAsFlatMediaContent(ByteBuffer.wrap(bytes));
    }
}
