package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Serialised(editable = true, adapters = Foreign.OfName.class)
@SuppressWarnings("ArrayRecordComponent")
public record Containers(
        Name name,
        Point point,
        Optional<Short> age,
        @Nullable Point spot,
        Optional<Optional<String>> twice,
        List<Point> points,
        List<@Nullable String> notes,
        List<Unit> units,
        List<List<Colour>> rows,
        Name[] names,
        Set<String> words,
        Set<Point> places,
        Map<Integer, Point> fixed,
        Map<Name, List<Optional<Tree>>> trees,
        Foreign<Name> owner,
        Pair<Point, Seq<Integer>> pair,
        Unit last) {}
