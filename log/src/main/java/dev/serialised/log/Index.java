package dev.serialised.log;

import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the values lie. It keeps the position of the first in each block, and the others are found by their lengths, so a
 * value costs less than a byte of heap. For one thread at a time.
 */
final class Index<P> {
    static final int BLOCK = 16;

    /** Values of one version, with no other frame between them. */
    static final class Run<P> {
        final long firstIndex;
        final long position;
        final Version<P> version;

        /** An iterator reads this without a lock. It needs only runs that were linked before it was made. */
        @Nullable
        Run<P> next;

        Run(long firstIndex, long position, Version<P> version) {
            this.firstIndex = firstIndex;
            this.position = position;
            this.version = version;
        }
    }

    private final Form<?, P> form;
    private final Map<Integer, Version<P>> versions = new HashMap<>();

    // For each block.
    private long[] positions = new long[BLOCK];
    private final List<Run<P>> runs = new ArrayList<>();

    private @Nullable Run<P> last;
    private int lastKey;
    private long size;
    private long end;

    Index(Form<?, P> form) {
        this.form = form;
    }

    void add(long start, long itsEnd, int key, Schema schema) {
        Run<P> run = last != null && start == end && key == lastKey ? last : startRun(start, key, schema);
        if (size % BLOCK == 0) {
            if (runs.size() == positions.length) {
                positions = Arrays.copyOf(positions, Bytes.arrayLength(positions.length * 3L / 2));
            }
            positions[runs.size()] = start;
            runs.add(run);
        }
        size++;
        end = itsEnd;
    }

    private Run<P> startRun(long start, int key, Schema schema) {
        Run<P> run = new Run<>(size, start, versions.computeIfAbsent(key, unused -> new Version<>(form, schema)));
        if (last != null) {
            last.next = run;
        }
        last = run;
        lastKey = key;
        return run;
    }

    long size() {
        return size;
    }

    /** Where the last value's frame ends. */
    long end() {
        return end;
    }

    boolean anyVersionMigrates() {
        return versions.values().stream().anyMatch(Version::migrates);
    }

    /** The position of the first value in this one's block. */
    long blockPosition(long index) {
        return positions[(int) (index / BLOCK)];
    }

    /** The run of the first value in this one's block. */
    Run<P> blockRun(long index) {
        return runs.get((int) (index / BLOCK));
    }
}
