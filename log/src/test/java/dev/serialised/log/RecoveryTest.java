package dev.serialised.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.MalformedDataException;
import dev.serialised.spi.Form;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every cut and every changed byte of a small log. */
class RecoveryTest {
    @TempDir
    Path directory;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(directory.resolve("log"), bytes);
    }

    private Path fresh() throws IOException {
        Files.deleteIfExists(directory.resolve("new"));
        return directory.resolve("new");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 70_000})
    void everyCutOpensWithItsWholeValues(int zeros) throws IOException {
        byte[] whole = Sample.bytes();
        for (int cut = 0; cut <= whole.length; cut++) {
            byte[] torn = Arrays.copyOf(Arrays.copyOf(whole, cut), cut + zeros);
            int intact = Arrays.equals(torn, whole) ? whole.length : Arrays.mismatch(torn, whole);
            List<Sample.Frame> kept = Sample.frames().stream()
                    .filter(frame -> frame.end() <= intact)
                    .toList();
            long values = kept.stream().filter(frame -> !frame.isSchema()).count();
            int dropped = torn.length
                    - (kept.isEmpty()
                            ? (intact < 5 ? 0 : 5)
                            : kept.get(kept.size() - 1).end());
            Path file = file(torn);

            try (var log = ValueLog.read(file, Events.NEW)) {
                assertThat(Events.in(log)).as("cut at %d", cut).isEqualTo(Events.events(values));
                assertThat(log.droppedBytes()).isEqualTo(dropped);
            }
            assertThat(Arrays.equals(Files.readAllBytes(file), torn)).isTrue();
            try (var log = ValueLog.open(Form.of(Events.NEW), new FaultyFile(file), true)) {
                assertThat(log.droppedBytes()).isEqualTo(dropped);
                assertThat(log.append(Events.event(values))).isEqualTo(values);
            }
            try (var log = ValueLog.read(file, Events.NEW)) {
                assertThat(Events.in(log)).isEqualTo(Events.events(values + 1));
                assertThat(log.droppedBytes()).isZero();
            }
        }
    }

    @Test
    void everyChangeOfEveryByteIsDamage() throws IOException {
        byte[] whole = Sample.bytes();
        for (Sample.Frame frame : Sample.frames()) {
            for (int at = frame.start(); at < frame.end(); at++) {
                for (int value : new int[] {whole[at] ^ 1, whole[at] ^ 0x80, ~whole[at], whole[at] + 12, 0}) {
                    // A zero in the file's last byte is what a crash can leave.
                    if ((byte) value != whole[at] && (value != 0 || at < whole.length - 1)) {
                        byte[] damaged = whole.clone();
                        damaged[at] = (byte) value;
                        assertRefused(damaged, frame);
                    }
                }
            }
        }
    }

    private void assertRefused(byte[] damaged, Sample.Frame frame) throws IOException {
        Path file = file(damaged);
        List<Callable<?>> openings =
                List.of(() -> ValueLog.read(file, Events.NEW), () -> ValueLog.open(file, Events.NEW));
        for (Callable<?> opening : openings) {
            assertThatThrownBy(opening::call)
                    .isInstanceOfSatisfying(DamagedLogException.class, damage -> {
                        assertThat(damage.index()).isEqualTo(frame.index());
                        assertThat(damage.position()).isEqualTo(frame.start());
                    })
                    .hasMessageContaining("index " + frame.index() + ", byte " + frame.start());
        }
        assertThat(Files.readAllBytes(file)).isEqualTo(damaged);
    }

    @Test
    void zerosBeforeSoundValuesAreDamage() throws IOException {
        Sample.Frame frame = Sample.frames().get(4);
        byte[] damaged = Sample.bytes();
        Arrays.fill(damaged, frame.start(), frame.end(), (byte) 0);
        assertRefused(damaged, frame);
    }

    @Test
    void salvageLosesOnlyTheChangedValue() throws IOException {
        for (Sample.Frame frame : Sample.frames()) {
            for (int at :
                    new int[] {frame.start(), frame.start() + 3, frame.start() + 4, frame.start() + 9, frame.end() - 1
                    }) {
                byte[] damaged = Sample.bytes();
                damaged[at] ^= 0x40;
                List<Events.Event> rest = new ArrayList<>(Events.events(Sample.VALUES));
                if (!frame.isSchema()) {
                    rest.remove(frame.index());
                }
                Path copy = fresh();
                assertThat(ValueLog.salvage(file(damaged), copy, Events.OLD.schema(), Events.NEW.schema()))
                        .isEqualTo(new Salvage(
                                rest.size(),
                                List.of(new Salvage.Gap(frame.index(), frame.start(), frame.end() - frame.start()))));
                assertThat(Events.in(copy)).isEqualTo(rest);
                assertThat(directory.resolve("log")).hasBinaryContent(damaged);
            }
        }
    }

    @Test
    void withoutItsSchemaOnlyOneVersionIsLost() throws IOException {
        byte[] damaged = Sample.bytes();
        damaged[20] ^= 1;
        Path copy = fresh();
        assertThat(ValueLog.salvage(file(damaged), copy).gaps()).hasSize(2);
        assertThat(Events.in(copy)).containsExactly(Events.event(2), Events.event(3));
    }

    @Test
    void aChangedSignatureIsRefusedButSalvaged() throws IOException {
        for (int at = 0; at < 5; at++) {
            byte[] damaged = Sample.bytes();
            damaged[at] ^= 3;
            Path file = file(damaged);
            assertThatThrownBy(() -> ValueLog.open(file, Events.NEW))
                    .isInstanceOf(MalformedDataException.class)
                    .hasMessageContaining(at < 4 ? "Not a log" : "found version 2: upgrade");
            assertThat(ValueLog.salvage(file, fresh()).gaps()).containsExactly(new Salvage.Gap(0, 0, 5));
            assertThat(directory.resolve("new")).hasSameBinaryContentAs(Sample.FILE);
        }
    }

    @Test
    void salvageTakesNoFrameFromInsideAValue() throws IOException {
        Path file = directory.resolve("log");
        byte[] inner = Sample.bytes();
        Events.append(file, Codecs.BYTE_ARRAY, index -> inner, 2);
        byte[] damaged = Files.readAllBytes(file);
        damaged[damaged.length - 2 * (inner.length + 12)] ^= 1;
        assertThat(ValueLog.salvage(file(damaged), fresh(), Events.OLD.schema()).values())
                .isEqualTo(1);
    }

    @Test
    void salvageReportsATornTailAndReplacesNothing() throws IOException {
        Sample.Frame last = Sample.frames().get(6);
        Path file = file(Arrays.copyOf(Sample.bytes(), last.start() + 9));
        assertThat(ValueLog.salvage(file, fresh()))
                .isEqualTo(new Salvage(4, List.of(new Salvage.Gap(4, last.start(), 9))));
        assertThatThrownBy(() -> ValueLog.salvage(file, file)).isInstanceOf(FileAlreadyExistsException.class);
    }

    @Test
    void aFileThatIsNoLogIsLeftAlone() throws IOException {
        for (byte[] other : List.of(
                "Sam\n".getBytes(UTF_8),
                new byte[] {'x'},
                new byte[] {0, 0, 0, 0, 0, 0, 1},
                Events.NEW.schema().toBytes(),
                Events.NEW.toBytes(Events.event(0)))) {
            Path file = file(other);
            assertThatThrownBy(() -> ValueLog.open(file, Events.NEW)).hasMessageContaining("Not a log");
            assertThatThrownBy(() -> ValueLog.read(file, Events.NEW)).hasMessageContaining("Not a log");
            assertThatThrownBy(() -> ValueLog.salvage(file, fresh())).hasMessageContaining("Not a log");
            assertThat(file).hasBinaryContent(other);
            assertThat(directory.toFile().list()).containsExactly("log");
        }
    }
}
