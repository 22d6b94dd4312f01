package library;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Unit() {}
