package dev.serialised.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The stored sample: two old events, two new ones and an old one. Its frames are found without the library. */
final class Sample {
    static final int VALUES = 5;
    static final Path FILE = Path.of("src/test/resources/samples/events.bin");

    /** A frame, and how many values come before it. */
    record Frame(int start, int end, int index, boolean isSchema) {}

    private Sample() {}

    static byte[] bytes() throws IOException {
        return Files.readAllBytes(FILE);
    }

    static List<Frame> frames() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes()).order(ByteOrder.LITTLE_ENDIAN);
        List<Frame> frames = new ArrayList<>();
        int values = 0;
        for (int start = 5; start < file.limit(); start += file.getInt(start)) {
            boolean isSchema = frames.isEmpty() || frames.size() == 3;
            frames.add(new Frame(start, start + file.getInt(start), isSchema ? values : values++, isSchema));
        }
        return frames;
    }
}
