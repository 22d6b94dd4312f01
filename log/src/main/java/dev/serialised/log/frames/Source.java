package dev.serialised.log.frames;

import java.io.IOException;

/** Bytes that may grow or shrink while they are read. */
public interface Source {
    long size() throws IOException;

    /** Returns how many bytes were read, which is fewer only at the end. */
    int read(long position, byte[] target, int offset, int length) throws IOException;
}
