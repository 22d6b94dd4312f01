package dev.serialised.log;

import java.util.List;

/**
 * What {@link ValueLog#salvage} did.
 *
 * @param values how many were copied
 * @param gaps what was left behind, in the order of the file
 */
public record Salvage(long values, List<Gap> gaps) {
    /**
     * Bytes that held no sound value: damage, or a torn tail.
     *
     * @param index the index, in the new log, of the first value after the gap
     * @param position where the gap starts in the old file
     * @param length its bytes
     */
    public record Gap(long index, long position, long length) {}

    /** Keeps its own copy of the list. */
    public Salvage {
        gaps = List.copyOf(gaps);
    }
}
