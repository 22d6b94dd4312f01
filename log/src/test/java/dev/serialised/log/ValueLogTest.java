package dev.serialised.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Converts;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValueLogTest {
    @Serialised(name = "Tick")
    record Tick() {}

    static final class Before {
        @Serialised(name = "OldLight")
        record Light(Signal colour) {}

        enum Signal {
            RED,
            AMBER,
            GREEN
        }
    }

    @Serialised(name = "Light")
    record Light(Colour colour) {}

    enum Colour {
        RED,
        GREEN
    }

    private Path file;

    @BeforeEach
    void name(@TempDir Path directory) {
        file = directory.resolve("log");
    }

    @Test
    void valuesOfAlternatingVersionsAreFoundEveryWay() throws IOException {
        for (int count : new int[] {1, 15, 16, 3, 40}) {
            Events.append(file, Events.OLD, Events::old, count);
            Events.append(file, Events.NEW, Events::event, count);
        }
        List<Events.Event> all = Events.events(150);
        try (var log = ValueLog.read(file, Events.NEW)) {
            assertThat(log).map(EventPointer::deserialise).isEqualTo(all);
            assertThat(LongStream.range(0, 150).mapToObj(index -> log.get(index).deserialise()))
                    .isEqualTo(all);
            assertThat(log.stream().parallel().map(EventPointer::deserialise).toList())
                    .isEqualTo(all);
            assertThat(splitFully(log.spliterator())).isEqualTo(all);
            assertThatThrownBy(() -> log.get(150)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> log.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        }
        try (var older = ValueLog.read(file, Events.OLD)) {
            assertThat(older.get(149).deserialise()).isEqualTo(Events.old(149));
        }
    }

    @Serialised(name = "OldParcel")
    sealed interface OldParcel {
        record Shipped(int weight) implements OldParcel {}

        record Priced(String euros) implements OldParcel {}
    }

    @Serialised(name = "Parcel")
    sealed interface Parcel {
        record Shipped(int weight, String carrier) implements Parcel {}

        record Priced(long cents) implements Parcel {
            @Converts("cents")
            static long fromEuros(String euros) {
                return 100 * Long.parseLong(euros);
            }
        }
    }

    @Test
    void conversionsRunAndARefusedFirstValueBlocksNoOther() throws IOException {
        try (var log = ValueLog.open(file, OldParcelSerialiser.CODEC)) {
            log.append(new OldParcel.Shipped(3));
            log.append(new OldParcel.Priced("26"));
            log.append(new OldParcel.Priced("many"));
        }
        try (var log = ValueLog.open(file, ParcelSerialiser.CODEC)) {
            assertThatThrownBy(() -> log.get(0))
                    .isInstanceOf(SchemaMismatchException.class)
                    .hasMessageContainingAll("index 0", "carrier");
            assertThat(log.get(1).deserialise()).isEqualTo(new Parcel.Priced(2600));
            assertThatThrownBy(() -> log.get(2))
                    .hasMessageContaining("index 2")
                    .hasCauseInstanceOf(NumberFormatException.class);
        }
    }

    private static List<Events.Event> splitFully(Spliterator<EventPointer> values) {
        List<Events.Event> events = new ArrayList<>();
        values.tryAdvance(event -> events.add(event.deserialise()));
        long size = values.estimateSize();
        Spliterator<EventPointer> first = values.trySplit();
        if (size > 1) {
            assertThat(first.estimateSize()).isEqualTo(size / 2);
            events.addAll(splitFully(first));
        }
        if (size > 0) {
            events.addAll(splitFully(values));
        }
        return events;
    }

    @Test
    void aValueCostsTwelveBytesOnceItsSchemaIsStored() throws IOException {
        Events.append(file, Events.OLD, Events::old, 1);
        Events.append(file, Events.NEW, Events::event, 1);
        long before = Files.size(file);
        Events.append(file, Events.OLD, Events::old, 1);
        Events.append(file, Events.NEW, Events::event, 1);
        assertThat(Files.size(file) - before)
                .isEqualTo(24
                        + Events.OLD.serialise(Events.old(2)).byteSize()
                        + Events.NEW.serialise(Events.event(3)).byteSize());
    }

    @Test
    void valuesMayBeEmptyOrLong() throws IOException {
        Events.append(file, TickSerialiser.CODEC, index -> new Tick(), 20);
        try (var log = ValueLog.read(file, TickSerialiser.CODEC)) {
            assertThat(log).hasSize(20).allMatch(tick -> tick.byteSize() == 0);
        }
        Files.delete(file);
        List<String> texts = IntStream.of(0, 65_523, 65_524, 65_525, 1, 3_000_000, 20_000, 2)
                .mapToObj("x"::repeat)
                .toList();
        try (var log = ValueLog.open(file, Codecs.STRING)) {
            for (String text : texts) {
                assertThat(log.get(log.append(text))).isEqualTo(text);
            }
        }
        try (var log = ValueLog.read(file, Codecs.STRING)) {
            assertThat(log).containsExactlyElementsOf(texts);
        }
    }

    @Test
    void aWriterReadsWhatItAppendsAndItsPointersLast() throws IOException {
        int count = 100_000;
        List<EventPointer> pointers = new ArrayList<>();
        try (var log = ValueLog.open(file, Events.NEW)) {
            assertThat(log).isEmpty();
            assertThat(log.stream()).isEmpty();
            for (int id = 0; id < count; id++) {
                pointers.add(log.get(log.append(Events.event(id))));
            }
            assertThat(IntStream.range(0, count).filter(id -> pointers.get(id).id() != id))
                    .isEmpty();
            assertThat(log.append(Serialising.copy(log.get(7)))).isEqualTo(count);
            assertThat(log.get(count)).isEqualTo(pointers.get(7));
        }
    }

    @Test
    void aReaderPicksUpWhatIsFlushed() throws IOException {
        Files.createFile(file);
        try (var reader = ValueLog.read(file, Events.NEW)) {
            try (var writer = ValueLog.open(file, Events.OLD)) {
                writer.append(Events.old(0));
                writer.flush();
                assertThat(reader.size()).isZero();
                assertThat(reader.refresh()).isEqualTo(1);
            }
            Iterator<EventPointer> earlier = reader.iterator();
            Files.write(file, new byte[] {40, 0, 0}, StandardOpenOption.APPEND);
            assertThat(reader.refresh()).isEqualTo(1);
            Events.append(file, Events.NEW, Events::event, 2);
            assertThat(reader.refresh()).isEqualTo(3);
            assertThat(Events.in(reader)).isEqualTo(Events.events(3));
            assertThat(earlier).toIterable().hasSize(1);

            Files.write(file, "not a frame".getBytes(StandardCharsets.UTF_8), StandardOpenOption.APPEND);
            assertThatThrownBy(reader::refresh).isInstanceOf(DamagedLogException.class);
            assertThat(Events.in(reader)).isEqualTo(Events.events(3));
        }
    }

    @Test
    void onlyAValueThatDoesNotMigrateIsRefused() throws IOException {
        Events.append(
                file,
                OldLightSerialiser.CODEC,
                index -> new Before.Light(Before.Signal.values()[(int) (index + 1) % 3]),
                3);
        try (var log = ValueLog.open(file, LightSerialiser.CODEC)) {
            Iterator<LightPointer> lights = log.iterator();
            assertThatThrownBy(lights::next)
                    .isInstanceOf(SchemaMismatchException.class)
                    .hasMessageContainingAll("index 0", "AMBER");
            assertThat(lights).toIterable().map(LightPointer::colour).containsExactly(Colour.GREEN, Colour.RED);
        }
    }

    @Test
    void aLogOfAnotherTypeIsRefusedWithItsTail() throws IOException {
        byte[] torn = Arrays.copyOf(Sample.bytes(), Sample.bytes().length - 1);
        Files.write(file, torn);
        assertThatThrownBy(() -> ValueLog.open(file, Codecs.STRING)).isInstanceOf(SchemaMismatchException.class);
        assertThatThrownBy(() -> ValueLog.read(file, Codecs.STRING)).isInstanceOf(SchemaMismatchException.class);
        assertThat(file).hasBinaryContent(torn);
    }

    @Test
    void misuseIsExplained() throws IOException {
        assertThatThrownBy(() -> ValueLog.read(file, Events.NEW)).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> ValueLog.open(file.resolve("inside"), Events.NEW))
                .isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> ValueLog.open(file.getParent(), Events.NEW))
                .hasMessageContaining("not a regular file");
        assertThat(file).doesNotExist();

        var reader = ValueLog.read(Sample.FILE, Events.NEW);
        assertThatThrownBy(() -> reader.append(Events.event(0))).hasMessageContaining("use ValueLog.open");
        assertThatThrownBy(reader::sync).hasMessageContaining("use ValueLog.open");
        reader.close();
        reader.close();
        assertThatThrownBy(() -> reader.get(0))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("The log is closed.");

        var writer = ValueLog.open(file, Events.NEW);
        writer.close();
        assertThatThrownBy(() -> writer.append(Events.event(0))).hasMessage("The log is closed.");
    }
}
