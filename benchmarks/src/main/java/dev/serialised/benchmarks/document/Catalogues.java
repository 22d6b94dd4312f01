package dev.serialised.benchmarks.document;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.serialised.benchmarks.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a catalogue comes from. Its collections are {@code ArrayList}s and {@code HashMap}s. */
public final class Catalogues {
    private static final int EVENTS = 184;
    private static final int PERFORMANCES = 243;
    private static final int FIRST_ID = 100_000_000;

    private final SplittableRandom random = new SplittableRandom(1);

    private Catalogues() {}

    static Catalogue read(Path json) throws IOException {
        return new ObjectMapper()
                .registerModule(new SimpleModule().addAbstractTypeMapping(Map.class, HashMap.class))
                .readValue(json.toFile(), Catalogue.class);
    }

    /** The same one every time, with about as many of each part as {@code citm_catalog.json}. */
    static Catalogue generate() {
        return new Catalogues().catalogue(EVENTS, PERFORMANCES);
    }

    /** A catalogue of a few kilobytes. */
    public static Sample<Catalogue, CataloguePointer> small() {
        return new Sample<>(
                Catalogue.class,
                CatalogueSerialiser.CODEC,
                new Catalogues().catalogue(8, 6),
                HeapCatalogues::scan,
                PointerCatalogues::scan);
    }

    private Catalogue catalogue(int eventCount, int performanceCount) {
        Map<String, Event> events = new HashMap<>();
        for (int id = FIRST_ID; id < FIRST_ID + eventCount; id++) {
            events.put(Integer.toString(id), new Event(id, text(), null, logo(), null, null, ids(3), ids(3)));
        }
        Map<String, long[]> subTopics = new HashMap<>();
        names(4).keySet().forEach(topic -> subTopics.put(topic, ids(5)));
        return new Catalogue(
                events,
                several(performanceCount, () -> performance(eventCount)),
                subTopics,
                names(17),
                names(1),
                names(0),
                names(64),
                names(19),
                names(0),
                names(4),
                names(1));
    }

    private Performance performance(int eventCount) {
        int categories = random.nextInt(2, 7);
        return new Performance(
                id(),
                FIRST_ID + random.nextInt(eventCount),
                id() * 4_000,
                "CONCERT_HALL",
                null,
                logo(),
                null,
                several(categories, () -> new Price(random.nextInt(10_000, 200_000), id(), id())),
                several(
                        categories,
                        () -> new SeatCategory(id(), several(random.nextInt(3, 16), () -> new Area(id(), ids(0))))));
    }

    private Map<String, String> names(int count) {
        Map<String, String> names = new HashMap<>();
        while (names.size() < count) {
            names.put(Long.toString(id()), text());
        }
        return names;
    }

    private String text() {
        return (random.nextInt(4) == 0 ? "Soirée de musique " : "Chamber music, part ") + random.nextInt(1000);
    }

    private @Nullable String logo() {
        return random.nextBoolean() ? "/images/" + Long.toHexString(random.nextLong()) + ".jpeg" : null;
    }

    private long id() {
        return random.nextLong(FIRST_ID, 4L * FIRST_ID);
    }

    private long[] ids(int count) {
        return LongStream.generate(this::id).limit(count).toArray();
    }

    private static <T> List<T> several(int count, Supplier<T> next) {
        return Stream.generate(next).limit(count).collect(Collectors.toCollection(ArrayList::new));
    }
}
