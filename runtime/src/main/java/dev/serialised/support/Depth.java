package dev.serialised.support;

/** How far code may recurse over a value. */
public final class Depth {
    /** This many levels fit a stack of 512 KiB, with room to spare for the caller. */
    public static final int MOST = 256;

    private Depth() {}
}
