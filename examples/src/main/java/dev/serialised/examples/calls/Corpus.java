package dev.serialised.examples.calls;

import dev.serialised.Serialised;
import java.util.List;

/** A folder of Java sources. */
@Serialised
public record Corpus(List<Source> sources) {}
