package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.MalformedDataException;
import dev.serialised.Mapped;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.SetPointer;
import dev.serialised.examples.safety.probe.Folds;
import dev.serialised.examples.safety.probe.Nest;
import dev.serialised.examples.safety.probe.NestFold;
import dev.serialised.examples.safety.probe.NestPointer;
import dev.serialised.examples.safety.probe.NestSerialiser;
import dev.serialised.examples.safety.probe.Seq;
import dev.serialised.examples.safety.probe.SeqSerialiser;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every operation on a deep value. No assertion may print, compare or hash a record: those recurse. */
class DepthTest {
    private static final int MILLION = 1_000_000;

    /** Far more than any stack holds. */
    private static final int MANY = 20_000;

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(names = {"LEFT", "RIGHT", "LIST", "OPTIONAL"})
    void aMillionLevels(Shape shape) {
        assertGeneratedCodeCopes(shape, MILLION);
    }

    @ParameterizedTest
    @EnumSource
    void everyShapeOnHalfAStack(Shape shape) throws Exception {
        FutureTask<Void> task = new FutureTask<>(() -> {
            NestPointer deep = assertGeneratedCodeCopes(shape, MANY);
            assertGenericLayerCopes(deep);
            assertFilesCope(shape, deep);
            return null;
        });
        new Thread(null, task, "small stack", 512 << 10).start();
        task.get();
    }

    /** Recursion hands over to an explicit stack somewhere in this range. */
    @ParameterizedTest
    @EnumSource
    void noDepthIsSpecial(Shape shape) {
        IntStream.concat(
                        IntStream.of(0, 1, 2),
                        IntStream.of(32, 43, 52, 64, 86, 128, 256)
                                .flatMap(near -> IntStream.rangeClosed(near - 1, near + 2)))
                .forEach(levels -> assertGeneratedCodeCopes(shape, levels));
    }

    @SuppressWarnings("unchecked") // A class literal has no type arguments.
    static NestPointer assertGeneratedCodeCopes(Shape shape, int levels) {
        Nest value = shape.value(levels);
        NestPointer deep = NestSerialiser.serialise(value);
        deep.validate();
        assertThat(NestSerialiser.run(shape.process(levels))).isEqualTo(deep).hasSameHashCodeAs(deep);
        assertThat(NestSerialiser.serialise(deep.deserialise())).isEqualTo(deep);
        assertThat(NestSerialiser.run(Serialising.copy(deep))).isEqualTo(deep);
        assertThat(deep.toString()).hasSizeBetween(5, 1100);

        NestFold<Long> count = Folds.counting(NestFold.class);
        assertThat(List.of(
                        deep.fold(count),
                        deep.foldParallel(count),
                        NestSerialiser.fold(value, count),
                        deep.foldToLong(Folds.counting(NestFold.OfLong.class)),
                        (long) deep.foldToDouble(Folds.counting(NestFold.OfDouble.class))))
                .containsOnly(shape.constructors(levels));
        return deep;
    }

    static void assertGenericLayerCopes(NestPointer deep) {
        GenericPointer generic = GenericPointer.from(deep.toBytes());
        generic.validate();
        assertThat(GenericSerialiser.codec(generic.layout().schema()).serialise(generic.deserialise()))
                .isEqualTo(generic);
        assertThat(generic.toString()).endsWith("...");
        assertThat(generic.fold(Folds.PARTS)).isGreaterThan(MANY);
    }

    private void assertFilesCope(Shape shape, NestPointer deep) throws IOException {
        Path file = directory.resolve("deep");
        NestSerialiser.run(shape.process(MANY), file);
        try (Mapped<NestPointer> mapped = NestPointer.map(file)) {
            mapped.root().validate();
            assertThat(mapped.root()).isEqualTo(deep);
        }
    }

    @Test
    void aMillionLambdasThatReturnLambdas() {
        assertThat(NestSerialiser.run(postponed(MILLION))).isInstanceOf(NestPointer.End.class);
    }

    private static Serialising<Nest> postponed(int times) {
        return times == 0 ? NestSerialiser.end() : () -> postponed(times - 1);
    }

    @Test
    void deepKeysAreSortedAndFound() {
        Set<Nest> keys = Collections.newSetFromMap(new IdentityHashMap<>());
        IntStream.range(0, 3).forEach(i -> keys.add(Shape.LEFT.value(MANY + i)));
        SetPointer<Nest, NestPointer> set = Codecs.set(NestSerialiser.CODEC).serialise(keys);

        set.validate();
        assertThat(Stream.of(-1, 0, 2, 3).map(more -> isIn(set, Shape.LEFT.value(MANY + more))))
                .containsExactly(false, true, true, false);
        assertThat(set.deserialise().size()).isEqualTo(3);
    }

    private static boolean isIn(Set<?> set, Nest key) {
        return set.contains(key) && set.contains(NestSerialiser.serialise(key));
    }

    @Test
    void aDeepValueMigrates() {
        Seq<Integer> narrow = new Seq.Nil<>();
        Seq<Long> wide = new Seq.Nil<>();
        for (int i = 0; i < MANY; i++) {
            narrow = new Seq.Cons<>(i, narrow);
            wide = new Seq.Cons<>((long) i, wide);
        }
        assertThat(SeqSerialiser.migrate(SeqSerialiser.toBytes(narrow, Codecs.INT), Codecs.LONG))
                .isEqualTo(SeqSerialiser.serialise(wide, Codecs.LONG));
    }

    @Test
    void aFaultAtTheBottomHasItsPositionAndAShortPath() {
        byte[] message = NestSerialiser.toBytes(Shape.RIGHT.value(MANY));
        message[message.length - 1] = 99;
        NestPointer faulty = NestPointer.from(message);

        for (Runnable read : List.<Runnable>of(faulty::validate, faulty::deserialise)) {
            assertThatThrownBy(read::run).isInstanceOfSatisfying(MalformedDataException.class, fault -> {
                assertThat(fault.position()).isEqualTo(message.length - 1);
                assertThat(fault.path())
                        .startsWith("Nest.inner.inner")
                        .contains(" more)")
                        .hasSizeLessThan(300);
            });
        }
    }

    @Test
    void aNullAtTheBottomHasAShortPath() {
        Nest value = null;
        for (int i = 0; i < MANY; i++) {
            value = new Nest.Left(value, (byte) 0);
        }
        Nest faulty = value;
        assertThatThrownBy(() -> NestSerialiser.serialise(faulty))
                .isInstanceOf(SerialisedException.class)
                .message()
                .contains("Nest.inner.inner", "null")
                .hasSizeLessThan(500);
    }
}
