package library;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}
