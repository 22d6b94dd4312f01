package library;

import dev.serialised.Serialised;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@Serialised(editable = true)
public record Containers(
        List<Integer> numbers,
        List<Point> points,
        List<Person> people,
        List<Unit> units,
        Set<String> words,
        Set<Point> places,
        Set<Colour> colours,
        Map<Long, Point> byId,
        Map<Person, LocalDate> birthdays,
        Map<String, List<Optional<Tree>>> nested,
        Optional<Point> point,
        Optional<Long> number,
        Optional<String> text,
        Optional<Shape> shape) {}
