package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Mapped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Everywhere that a message can lie. Buffers have other bytes before and after it. */
enum Storage {
    ARRAY,
    HEAP_BUFFER,
    SLICE,
    READ_ONLY_BUFFER,
    DIRECT_BUFFER,
    LITTLE_ENDIAN_DIRECT_SLICE,
    FILE,
    STREAM,
    MAPPED,
    WINDOWS_OF_8,
    WINDOWS_OF_64;

    private static final String WINDOW_BITS = "dev.serialised.internal.windowBits";
    private static final int MARGIN = 5;

    /** Opens the message. Closing the result checks that a buffer is as it was. */
    <P> Mapped<P> open(Codec<?, P> codec, byte[] message, Path directory) throws IOException {
        int room = message.length + 2 * MARGIN;
        return switch (this) {
            case ARRAY -> new Opened<>(codec.from(message), () -> {});
            case HEAP_BUFFER -> open(codec, fill(ByteBuffer.allocate(room), message));
            case SLICE ->
                open(codec, fill(ByteBuffer.allocate(room + 3).position(3).slice(), message));
            case READ_ONLY_BUFFER ->
                open(codec, fill(ByteBuffer.allocate(room), message).asReadOnlyBuffer());
            case DIRECT_BUFFER -> open(codec, fill(ByteBuffer.allocateDirect(room), message));
            case LITTLE_ENDIAN_DIRECT_SLICE ->
                open(
                        codec,
                        fill(ByteBuffer.allocateDirect(room), message).slice().order(ByteOrder.LITTLE_ENDIAN));
            case FILE -> new Opened<>(codec.read(save(message, directory)), () -> {});
            case STREAM -> new Opened<>(codec.read(new ByteArrayInputStream(message)), () -> {});
            case MAPPED -> codec.map(save(message, directory));
            case WINDOWS_OF_8 -> withWindows(3, () -> codec.map(save(message, directory)));
            case WINDOWS_OF_64 -> withWindows(6, () -> codec.map(save(message, directory)));
        };
    }

    interface Mapping<T> {
        T run() throws IOException;
    }

    static <T> T withWindows(int bits, Mapping<T> mapping) throws IOException {
        System.setProperty(WINDOW_BITS, Integer.toString(bits));
        try {
            return mapping.run();
        } finally {
            System.clearProperty(WINDOW_BITS);
        }
    }

    private static Path save(byte[] message, Path directory) throws IOException {
        return Files.write(Files.createTempFile(directory, "message", ""), message);
    }

    private static ByteBuffer fill(ByteBuffer buffer, byte[] message) {
        while (buffer.hasRemaining()) {
            buffer.put((byte) 0xff);
        }
        return buffer.put(MARGIN, message).position(MARGIN).limit(MARGIN + message.length);
    }

    private static <P> Mapped<P> open(Codec<?, P> codec, ByteBuffer buffer) {
        List<?> before = state(buffer);
        return new Opened<>(codec.from(buffer), () -> assertThat(state(buffer)).isEqualTo(before));
    }

    private static List<?> state(ByteBuffer buffer) {
        return List.of(buffer.position(), buffer.limit(), buffer.order(), buffer.hashCode());
    }

    private record Opened<P>(P root, Runnable check) implements Mapped<P> {
        @Override
        public void close() {
            check.run();
        }
    }
}
