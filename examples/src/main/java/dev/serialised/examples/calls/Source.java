package dev.serialised.examples.calls;

import dev.serialised.Serialised;
import java.util.List;

/** One file, with its path inside the folder. */
@Serialised
public record Source(String path, List<Syntax> parts) {}
