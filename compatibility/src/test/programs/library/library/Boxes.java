package library;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Boxes(Boolean z, Byte b, Short s, Character c, Integer i, Long l, Float f, Double d) {}
