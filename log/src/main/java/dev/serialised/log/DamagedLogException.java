package dev.serialised.log;

import dev.serialised.SerialisedException;

/** A log has bytes that no crash of a writer explains. {@link ValueLog#salvage} copies what is sound around them. */
public final class DamagedLogException extends SerialisedException {
    private static final long serialVersionUID = 1;

    private final long index;
    private final long position;

    /** Damage in the frame at a position, after so many sound values. */
    public DamagedLogException(String reason, long index, long position) {
        super("The log is damaged at index " + index + ", byte " + position + ": " + reason
                + ". Salvage copies its sound values to a new file.");
        this.index = index;
        this.position = position;
    }

    /** The index of the first value that cannot be read. All before it are sound. */
    public long index() {
        return index;
    }

    /** Where the damaged frame starts in the file. */
    public long position() {
        return position;
    }
}
