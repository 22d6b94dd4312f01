package dev.serialised.support;

/** How far code may recurse over a value. */
public final class Depth {
    /** This many levels fit a stack of 512 KiB, with room to spare for the caller. */
    public static final int MOST = 256;

    /** A record's own {@code hashCode} and {@code equals} recurse. A value of this many bytes is too shallow to harm them. */
    public static final int MOST_BYTES_HASHED = 1024;

    private Depth() {}
}
