package dev.serialised.log;

import dev.serialised.Codec;
import dev.serialised.Default;
import dev.serialised.Serialised;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Two versions of an event: the old one plain, and the new one compact. An event follows from its id. */
final class Events {
    static final class Old {
        @Serialised(name = "OldEvent")
        record Event(String name, long id) {}

        private Old() {}
    }

    @Serialised(name = "Event", compact = true)
    record Event(
            String name,
            List<String> tags,
            long id,
            @Default("1") int weight) {}

    static final Codec<Old.Event, OldEventPointer> OLD = OldEventSerialiser.CODEC;
    static final Codec<Event, EventPointer> NEW = EventSerialiser.CODEC;

    private Events() {}

    static Old.Event old(long id) {
        return new Old.Event("e" + id, id);
    }

    /** It equals the old event of this id, migrated. */
    static Event event(long id) {
        return new Event("e" + id, List.of(), id, 1);
    }

    static List<Event> events(long count) {
        return LongStream.range(0, count).mapToObj(Events::event).toList();
    }

    /** Opens a log, and appends the events whose ids are the next indexes. */
    static <T> void append(Path file, Codec<T, ?> codec, LongFunction<T> event, int count) throws IOException {
        try (ValueLog<T, ?> log = ValueLog.open(file, codec)) {
            for (int i = 0; i < count; i++) {
                log.append(event.apply(log.size()));
            }
        }
    }

    static List<Event> in(ValueLog<Event, EventPointer> log) {
        return log.stream().map(EventPointer::deserialise).toList();
    }

    static List<Event> in(Path file) throws IOException {
        try (ValueLog<Event, EventPointer> log = ValueLog.read(file, NEW)) {
            return in(log);
        }
    }
}
