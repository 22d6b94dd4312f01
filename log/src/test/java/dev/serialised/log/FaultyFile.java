package dev.serialised.log;

import java.io.IOException;
import java.nio.file.Path;

/** A real file on a disk that can fill, and whose syncs are only counted. */
final class FaultyFile extends LogFile {
    long capacity = Long.MAX_VALUE;
    boolean failsToForce;
    long forcedBytes;
    boolean hasForcedName;

    FaultyFile(Path path) throws IOException {
        super(path, true);
    }

    @Override
    void write(long position, byte[] bytes, int length) throws IOException {
        int fitting = (int) Math.max(0, Math.min(length, capacity - position));
        super.write(position, bytes, fitting);
        if (fitting < length) {
            throw new IOException("No space left on device");
        }
    }

    @Override
    void force() throws IOException {
        if (failsToForce) {
            throw new IOException("Input/output error");
        }
        forcedBytes = size();
    }

    @Override
    void forceName() {
        hasForcedName = true;
    }
}
