package library;

import dev.serialised.Serialised;
import java.util.List;

@Serialised(editable = true)
public record Generics(Pair<Point, String> pair, Seq<Pair<Colour, List<Long>>> pairs, Seq<Generics> children) {}
