package library;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Point(int x, int y) {}
