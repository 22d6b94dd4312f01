package dev.serialised.benchmarks.message;

import java.util.ArrayList;
import java.util.List;
import peers.proto.ProtoImage;
import peers.proto.ProtoMedia;
import peers.proto.ProtoMediaContent;

/** The message in protobuf's own classes. */
final class ProtoMessages {
    private ProtoMessages() {}

    static ProtoMediaContent of(MediaContent message) {
        ProtoMediaContent.Builder content = ProtoMediaContent.newBuilder().setMedia(of(message.media()));
        for (Image image : message.images()) {
            content.addImages(ProtoImage.newBuilder()
                    .setUri(image.uri())
                    .setTitle(image.title())
                    .setWidth(image.width())
                    .setHeight(image.height())
                    .setSize(image.size() == Image.Size.LARGE ? ProtoImage.Size.LARGE : ProtoImage.Size.SMALL));
        }
        return content.build();
    }

    private static ProtoMedia of(Media media) {
        ProtoMedia.Builder builder = ProtoMedia.newBuilder()
                .setUri(media.uri())
                .setTitle(media.title())
                .setWidth(media.width())
                .setHeight(media.height())
                .setFormat(media.format())
                .setDuration(media.duration())
                .setSize(media.size())
                .setBitrate(media.bitrate())
                .addAllPersons(media.persons())
                .setPlayer(media.player() == Media.Player.FLASH ? ProtoMedia.Player.FLASH : ProtoMedia.Player.JAVA);
        if (media.copyright() != null) {
            builder.setCopyright(media.copyright());
        }
        return builder.build();
    }

    static MediaContent records(ProtoMediaContent content) {
        List<Image> images = new ArrayList<>(content.getImagesCount());
        for (ProtoImage image : content.getImagesList()) {
            Image.Size size = image.getSize() == ProtoImage.Size.LARGE ? Image.Size.LARGE : Image.Size.SMALL;
            images.add(new Image(image.getUri(), image.getTitle(), image.getWidth(), image.getHeight(), size));
        }
        ProtoMedia media = content.getMedia();
        return new MediaContent(
                new Media(
                        media.getUri(),
                        media.getTitle(),
                        media.getWidth(),
                        media.getHeight(),
                        media.getFormat(),
                        media.getDuration(),
                        media.getSize(),
                        media.getBitrate(),
                        media.getPersonsList(),
                        media.getPlayer() == ProtoMedia.Player.FLASH ? Media.Player.FLASH : Media.Player.JAVA,
                        media.hasCopyright() ? media.getCopyright() : null),
                images);
    }

    static long checksum(ProtoMediaContent content) {
        ProtoMedia media = content.getMedia();
        long sum = Checksums.of(media.getUri())
                + Checksums.of(media.getTitle())
                + media.getWidth()
                + media.getHeight()
                + Checksums.of(media.getFormat())
                + media.getDuration()
                + media.getSize()
                + media.getBitrate()
                + Checksums.of(media.getPlayer())
                + Checksums.of(media.getCopyright());
        for (int i = 0; i < media.getPersonsCount(); i++) {
            sum += Checksums.of(media.getPersons(i));
        }
        for (ProtoImage image : content.getImagesList()) {
            sum += Checksums.of(image.getUri())
                    + Checksums.of(image.getTitle())
                    + image.getWidth()
                    + image.getHeight()
                    + Checksums.of(image.getSize());
        }
        return sum;
    }
}
