package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Mapped;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Primitives;
import dev.serialised.examples.safety.probe.PrimitivesEditor;
import dev.serialised.examples.safety.probe.PrimitivesPointer;
import dev.serialised.examples.safety.probe.PrimitivesSerialiser;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MappingTest {
    private Path file;

    @BeforeEach
    void writeTree(@TempDir Path directory) throws IOException {
        file = directory.resolve("tree");
        TreeSerialiser.run(Trees.ofOnes(1000), file);
    }

    @Test
    void aStalePointerThrows() throws IOException {
        Mapped<TreePointer> mapped = TreePointer.map(file);
        TreePointer.Node stale = (TreePointer.Node) mapped.root();
        mapped.close();
        mapped.close();

        for (Runnable use : List.<Runnable>of(
                stale::value,
                stale::left,
                stale::validate,
                stale::deserialise,
                stale::toBytes,
                () -> assertThat(stale.toString()).isNotEmpty(),
                () -> stale.foldToLong(Trees.SUM),
                () -> TreeSerialiser.run(Serialising.copy(stale)))) {
            assertThatThrownBy(use::run).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void closingUnderReadersGivesThemTheRightValueOrAnException() throws Exception {
        CountDownLatch reading = new CountDownLatch(4);
        List<Future<?>> readers = new ArrayList<>();
        try (ExecutorService threads = Executors.newCachedThreadPool();
                Mapped<TreePointer> mapped = TreePointer.map(file)) {
            for (int i = 0; i < 4; i++) {
                readers.add(threads.submit(() -> {
                    reading.countDown();
                    while (true) {
                        assertThat(mapped.root().foldToLong(Trees.SUM)).isEqualTo(1000);
                    }
                }));
            }
            reading.await();
        }
        assertThat(readers)
                .allSatisfy(reader -> assertThatThrownBy(reader::get).hasCauseInstanceOf(IllegalStateException.class));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A mapped file cannot be replaced")
    void aMappedFileCanBeReplacedByWhatIsMadeFromIt() throws IOException {
        try (Mapped<TreePointer> mapped = TreePointer.map(file)) {
            TreeSerialiser.run(Trees.incremented(mapped.root()), file);
            assertThat(Trees.sumOf(file)).isEqualTo(2000);
            ((TreePointer.Node) mapped.root()).left().writeTo(file);
            assertThat(Trees.sumOf(file)).isEqualTo(500);
            assertThat(mapped.root().foldToLong(Trees.SUM)).isEqualTo(1000);
        }
    }

    @Test
    void anEditCrossesWindows() throws IOException {
        long[] expected = new Random(1).longs(30).toArray();
        PrimitivesSerialiser.serialise(new Primitives(
                        new boolean[0],
                        null,
                        new short[0],
                        new char[0],
                        new int[0],
                        new long[30],
                        new float[0],
                        new double[0],
                        ""))
                .writeTo(file);

        long[] found = Storage.withWindows(3, () -> {
            PrimitivesEditor.editInPlace(
                    file,
                    editor -> IntStream.range(0, 30).forEach(i -> editor.longs().set(i, expected[i])));
            return PrimitivesPointer.read(file).longs().toArray();
        });
        assertThat(found).isEqualTo(expected);
    }
}
