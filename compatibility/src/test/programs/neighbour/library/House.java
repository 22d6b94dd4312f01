package library;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Its generated code shares a package with the library's, and so can see more of it. */
@Serialised(editable = true)
record House(
        Point point,
        Person person,
        Secret secret,
        Secret.Kind kind,
        Tree tree,
        Pair<Secret, Shape> pair,
        Seq<Person> seq,
        Prices prices,
        List<Secret> secrets,
        List<Point> points,
        List<Shape> shapes,
        List<Seq<Long>> runs,
        Set<Secret> keys,
        Set<Tree> trees,
        Set<Pair<Point, String>> pairs,
        Map<Person, Secret.Kind> locks,
        Map<Shape, Pair<Colour, Secret>> rooms,
        Optional<Secret> someSecret,
        Optional<Point> somePoint,
        Optional<Tree> someTree,
        Optional<Seq<Secret>> someSeq,
        @Nullable Person nobody) {}
