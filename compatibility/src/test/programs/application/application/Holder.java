package application;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import library.*;
import org.jspecify.annotations.Nullable;

/** Holds the library's records, sealed types and generic types in every position. */
@Serialised(editable = true)
public record Holder(
        byte before,
        Point point,
        Person person,
        Unit unit,
        Tree tree,
        Shape shape,
        Pair<Own, Person> pair,
        Seq<Shape> seq,
        Colour colour,
        Prices prices,
        List<Point> points,
        List<Person> people,
        List<Tree> trees,
        List<Pair<Point, Tree>> pairs,
        Person[] crowd,
        Set<Point> places,
        Set<Person> members,
        Set<Shape> shapes,
        Set<Seq<String>> paths,
        Map<String, Point> named,
        Map<Person, Shape> drawings,
        Map<Tree, Pair<Long, Own>> byTree,
        Optional<Point> somePoint,
        Optional<Person> somePerson,
        Optional<Tree> someTree,
        Optional<Seq<Point>> someSeq,
        @Nullable Person nobody,
        @Nullable Shape maybe,
        long after) {}
