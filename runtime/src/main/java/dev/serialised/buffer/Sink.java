package dev.serialised.buffer;

/** Where an {@link Output} drains to, unless its result is a new array. */
sealed interface Sink permits TargetSink, FileSink {
    /** Appends the start of an array that the caller goes on using. */
    void write(byte[] bytes, int length);

    void write(Piece piece);

    /** Appends a piece by way of a scratch array. */
    default void writeThrough(Piece piece, byte[] scratch) {
        for (long done = 0; done < piece.length(); done += scratch.length) {
            int count = (int) Math.min(scratch.length, piece.length() - done);
            piece.copyTo(done, scratch, 0, count);
            write(scratch, count);
        }
    }

    /** Fills the start of an array with bytes that have all been appended. */
    void read(long at, byte[] copy, int count);

    /** Overwrites eight bytes that have all been appended. */
    void setLong(long at, long value);
}
