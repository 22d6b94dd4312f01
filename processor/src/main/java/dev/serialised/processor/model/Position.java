package dev.serialised.processor.model;

/** A position in generated code: a variable and a constant. */
public record Position(String base, long offset) {
    public static final Position START = at("start");
    public static final Position END = at("end");

    public static Position at(String base) {
        return new Position(base, 0);
    }

    public Position plus(long more) {
        return new Position(base, offset + more);
    }

    @Override
    public String toString() {
        return offset == 0 ? base : base + (offset > 0 ? " + " : " - ") + Math.abs(offset);
    }
}
