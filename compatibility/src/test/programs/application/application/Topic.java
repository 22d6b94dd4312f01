package application;

import dev.serialised.Serialised;
import java.util.Optional;
import library.*;

/** Recursive through the library's generic types. */
@Serialised
public record Topic(String title, Seq<Topic> replies, Optional<Pair<Point, Topic>> pinned) {}
