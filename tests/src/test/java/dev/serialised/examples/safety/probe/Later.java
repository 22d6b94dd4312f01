package dev.serialised.examples.safety.probe;

import dev.serialised.Default;
import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@Serialised(dropped = "gone")
public record Later(
        Map<Long, Tree> trees,
        long count,
        Optional<Name> name,
        Set<Pair<Integer, String>> keys,
        List<Optional<Long>> numbers,
        @Default("7") int added) {}
