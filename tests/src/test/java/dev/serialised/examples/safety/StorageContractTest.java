package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.serialised.Header;
import dev.serialised.Mapped;
import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.Utf8;
import dev.serialised.examples.safety.probe.ContainersPointer;
import dev.serialised.examples.safety.probe.ContainersSerialiser;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.Primitives;
import dev.serialised.examples.safety.probe.PrimitivesPointer;
import dev.serialised.examples.safety.probe.PrimitivesSerialiser;
import dev.serialised.examples.safety.probe.Promises;
import dev.serialised.examples.safety.probe.Specimen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What a pointer does, wherever its bytes lie. */
@ParameterizedClass
@EnumSource(Storage.class)
class StorageContractTest {
    private static final int THREADS = 8;

    @Parameter
    Storage storage;

    @TempDir
    Path directory;

    @Test
    void everyKindOfFieldReadsAsFromAnArray() throws IOException {
        for (Specimen<?> specimen : Specimen.ALL) {
            assertReadsAsFromAnArray(specimen);
        }
    }

    private <T> void assertReadsAsFromAnArray(Specimen<T> specimen) throws IOException {
        byte[] message = specimen.message(Header.NAMED);
        Pointer<T> expected = specimen.codec().from(message);
        try (Mapped<? extends Pointer<T>> opened = storage.open(specimen.codec(), message, directory)) {
            Pointer<T> found = opened.root();
            found.validate();
            assertThat(found).isEqualTo(expected).hasSameHashCodeAs(expected).hasToString(expected.toString());
            assertThat(Promises.transcript(found)).isEqualTo(Promises.transcript(expected));
            assertThat(specimen.codec().toBytes(found.deserialise())).isEqualTo(message);
            assertThat(specimen.codec().run(Serialising.copy(found)).toBytes()).isEqualTo(message);
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            found.writeTo(written);
            assertThat(written.toByteArray()).isEqualTo(message);
        }
    }

    /** The bytes before the arrays move every element over every alignment. */
    @Test
    void arraysAndStringsCrossWindowsAtAnyAlignment() throws IOException {
        Random random = new Random(1);
        for (int shift = 0; shift < Long.BYTES; shift++) {
            Primitives value = primitives(random, shift);
            try (Mapped<PrimitivesPointer> opened =
                    storage.open(PrimitivesSerialiser.CODEC, PrimitivesSerialiser.toBytes(value), directory)) {
                PrimitivesPointer found = opened.root();
                found.validate();
                assertThat(found.deserialise()).usingRecursiveComparison().isEqualTo(value);
                for (int i = 0; i < value.longs().length; i++) {
                    assertThat(List.of(
                                    found.shorts().get(i),
                                    found.chars().get(i),
                                    found.ints().get(i),
                                    found.longs().get(i),
                                    found.floats().get(i),
                                    found.doubles().get(i)))
                            .isEqualTo(List.of(
                                    value.shorts()[i],
                                    value.chars()[i],
                                    value.ints()[i],
                                    value.longs()[i],
                                    value.floats()[i],
                                    value.doubles()[i]));
                }
                long[] middle = new long[20];
                found.longs().copyTo(5, middle, 0, middle.length);
                assertThat(middle).isEqualTo(Arrays.copyOfRange(value.longs(), 5, 25));
                assertThat(found.textUtf8())
                        .isEqualTo(Utf8.of(value.text()))
                        .hasSameHashCodeAs(Utf8.of(value.text()))
                        .isLessThan(Utf8.of(value.text() + "a"));
                assertThat(PrimitivesSerialiser.run(Serialising.copy(found)))
                        .isEqualTo(PrimitivesSerialiser.serialise(value));
                assertThatThrownBy(() -> found.longs().get(value.longs().length))
                        .isInstanceOf(IndexOutOfBoundsException.class);
                assertThatThrownBy(() -> found.longs().copyTo(25, middle, 0, middle.length))
                        .isInstanceOf(IndexOutOfBoundsException.class);
            }
        }
    }

    @Test
    void aFaultHasThePositionThatItHasInAnArray() throws IOException {
        Specimen<?> specimen = Specimen.named("containers");
        for (byte[] body : Mutations.of(specimen.body(), 25).toList()) {
            byte[] message = Messages.of(specimen.codec().schema(), body);
            try (Mapped<ContainersPointer> opened = storage.open(ContainersSerialiser.CODEC, message, directory)) {
                assertThat(String.valueOf(catchThrowable(opened.root()::validate)))
                        .isEqualTo(String.valueOf(catchThrowable(ContainersPointer.from(message)::validate)));
            }
        }
    }

    @Test
    void eightThreadsReadFieldsInAnyOrder() throws Exception {
        byte[] message = Specimen.named("containers").message(Header.NAMED);
        List<Function<ContainersPointer, Object>> reads = List.of(
                ContainersPointer::name,
                ContainersPointer::notes,
                ContainersPointer::trees,
                ContainersPointer::pair,
                ContainersPointer::owner,
                ContainersPointer::view,
                ContainersPointer::toString,
                each -> each.fixed().get(2),
                each -> each.words().contains("ab"));
        List<Object> expected = reads.stream()
                .map(read -> read.apply(ContainersPointer.from(message)))
                .toList();
        CyclicBarrier start = new CyclicBarrier(THREADS);
        try (Mapped<ContainersPointer> opened = storage.open(ContainersSerialiser.CODEC, message, directory);
                ExecutorService threads = Executors.newFixedThreadPool(THREADS)) {
            List<Callable<Object>> readers = IntStream.range(0, THREADS)
                    .<Callable<Object>>mapToObj(seed -> () -> {
                        start.await();
                        new Random(seed)
                                .ints(100, 0, reads.size())
                                .forEach(i -> assertThat(reads.get(i).apply(opened.root()))
                                        .isEqualTo(expected.get(i)));
                        return null;
                    })
                    .toList();
            for (Future<Object> reader : threads.invokeAll(readers)) {
                reader.get();
            }
        }
    }

    private static Primitives primitives(Random random, int shift) {
        int count = 40;
        Primitives value = new Primitives(
                new boolean[shift],
                new byte[100],
                new short[count],
                new char[count],
                random.ints(count).toArray(),
                random.longs(count).toArray(),
                new float[count],
                random.doubles(count).toArray(),
                "a long run of ASCII, é€😀".repeat(7));
        Arrays.fill(value.flags(), true);
        random.nextBytes(value.octets());
        for (int i = 0; i < count; i++) {
            value.shorts()[i] = (short) random.nextInt();
            value.chars()[i] = (char) random.nextInt();
            value.floats()[i] = random.nextFloat();
        }
        return value;
    }
}
