package dev.serialised.processor.random;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated code, the generic layer and an independent encoder agree on random values of random types.
 *
 * <p>{@code -Drandom.seeds=200} widens the search, and {@code -Drandom.firstSeed=57 -Drandom.seeds=1} repeats one seed.
 */
class RandomTypesTest {
    private static final long FIRST_SEED = Long.getLong("random.firstSeed", 0);
    private static final long END_SEED = FIRST_SEED + Long.getLong("random.seeds", 12);
    private static final int SEEDS_PER_COMPILATION = 6;
    private static final int VALUES_PER_TYPE = 15;
    private static final int DEEPEST = 4;

    @TestFactory
    Stream<DynamicTest> everyWayOfReadingAndWritingAgrees(@TempDir Path folder) {
        return LongStream.iterate(FIRST_SEED, first -> first < END_SEED, first -> first + SEEDS_PER_COMPILATION)
                .mapToObj(first -> {
                    long end = Math.min(END_SEED, first + SEEDS_PER_COMPILATION);
                    return dynamicTest(
                            "seeds " + first + " to " + (end - 1),
                            () -> checkSeeds(first, end, folder.resolve("from" + first)));
                });
    }

    private static void checkSeeds(long first, long end, Path folder) throws IOException {
        List<List<Declaration>> packages =
                LongStream.range(first, end).mapToObj(RandomDeclarations::of).toList();
        try (CompiledTypes classes =
                new CompiledTypes(packages.stream().flatMap(List::stream).toList(), folder)) {
            for (int i = 0; i < packages.size(); i++) {
                checkPackage(first + i, packages.get(i), classes);
            }
        }
    }

    private static void checkPackage(long seed, List<Declaration> declarations, CompiledTypes classes) {
        RandomValues values = new RandomValues(new SplittableRandom(seed).split());
        for (Declaration declaration : declarations) {
            if (declaration.isGeneric() || declaration.kind == Declaration.Kind.ENUM) {
                continue;
            }
            Subject subject = new Subject(declaration.self(), classes);
            for (int i = 0; i < VALUES_PER_TYPE; i++) {
                Object value = values.of(declaration.self(), i % (DEEPEST + 1));
                try {
                    subject.check(value);
                    subject.checkQueries(declarations, value, values);
                } catch (AssertionError | RuntimeException failure) {
                    String sources = declarations.stream().map(JavaSource::of).collect(joining("\n"));
                    throw new AssertionError(
                            "Seed %d, %s: %s%n%s%n%s".formatted(seed, declaration, failure, sources, value), failure);
                }
            }
        }
    }

    private static final class Subject {
        private final Type.Declared type;
        private final Codec<Object, Pointer<Object>> codec;
        private final Codec<Object, GenericPointer> genericCodec;
        private final HeapValues heap;
        private final PointerChecks pointers;
        private final Rebuilder rebuilder;

        @SuppressWarnings("unchecked") // The type exists only at run time.
        Subject(Type.Declared type, CompiledTypes classes) {
            this.type = type;
            codec = (Codec<Object, Pointer<Object>>) CompiledTypes.reflectively(
                    () -> classes.load(type, "Serialiser").getField("CODEC").get(null));
            genericCodec = GenericSerialiser.codec(codec.schema());
            heap = new HeapValues(classes);
            pointers = new PointerChecks(heap);
            rebuilder = new Rebuilder(classes);
        }

        void checkQueries(List<Declaration> declarations, Object value, RandomValues values) {
            new QueryChecks(rebuilder.classes(), heap, values, codec)
                    .check(declarations, type, value, codec.serialise(heap.toUser(type, value)));
        }

        void check(Object value) {
            Object user = heap.toUser(type, value);
            Object generic = HeapValues.toGeneric(type, value);
            byte[] body = ReferenceBody.of(type, value, false);
            ReferenceHeaders headers = pointers.headersOf(type);
            Pointer<Object> written = codec.serialise(user);
            for (Header kind : headers.kinds()) {
                byte[] expected = headers.message(kind, body);
                assertArrayEquals(expected, codec.toBytes(user, kind), "generated code under " + kind);
                assertArrayEquals(expected, genericCodec.toBytes(generic, kind), "the generic layer under " + kind);
                Pointer<Object> offHeap = codec.from(
                        ByteBuffer.allocateDirect(expected.length).put(expected).flip());
                assertEquals(written, offHeap, "opened under " + kind);
                assertEquals(written.hashCode(), offHeap.hashCode(), "opened under " + kind);
            }

            byte[] named = headers.message(Header.NAMED, body);
            Pointer<Object> pointer = codec.from(named);
            pointers.check(type, value, pointer, type.declaration().name);

            GenericPointer withoutClasses = GenericPointer.from(named);
            withoutClasses.validate();
            assertEquals(generic, withoutClasses.deserialise());

            assertArrayEquals(named, codec.run(Serialising.of(user)).toBytes(), "Serialising.of");
            for (int levels : new int[] {0, 1, 2, 3, Integer.MAX_VALUE}) {
                assertArrayEquals(
                        named,
                        codec.run(rebuilder.process(type, pointer, levels)).toBytes(),
                        "copied below level " + levels);
            }
        }
    }
}
