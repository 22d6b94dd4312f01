package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Migrates to {@link Later}. */
@Serialised
public record Earlier(
        short count,
        Name name,
        Set<Pair<Byte, String>> keys,
        Map<Integer, Tree> trees,
        List<Integer> numbers,
        String gone) {}
