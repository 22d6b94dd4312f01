package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.examples.safety.probe.Folds;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.Nest;
import dev.serialised.examples.safety.probe.NestFold;
import dev.serialised.examples.safety.probe.NestPointer;
import dev.serialised.examples.safety.probe.NestSerialiser;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A parallel fold splits only large values, which the other mutation tests do not have. */
class ParallelFoldTest {
    private static final int LINKS = 200_000;
    private static final int GROUPS = 16;

    @Test
    void itRefusesWhatASequentialFoldDoes() {
        Nest list = new Nest.Listed(Collections.nCopies(2000, new Nest.Left(new Nest.End(), (byte) 1)));
        byte[] body = Messages.body(NestSerialiser.toBytes(
                new Nest.Valued(Map.of("a", list, "b", new Nest.Left(list, (byte) 2), "c", list))));
        NestFold.OfLong count = Folds.counting(NestFold.OfLong.class);

        List<Optional<Long>> results = Mutations.of(body, 100)
                .map(mutated -> {
                    byte[] message = Messages.of(NestSerialiser.CODEC.schema(), mutated);
                    Optional<Long> result =
                            unlessMalformed(() -> NestPointer.from(message).foldToLong(count));
                    assertThat(unlessMalformed(() -> NestPointer.from(message).foldToLongParallel(count)))
                            .isEqualTo(result);
                    return result;
                })
                .toList();
        assertThat(results).anyMatch(Optional::isEmpty).anyMatch(Optional::isPresent);
    }

    /** End positions that go back and forth make elements share bytes, and nesting such lists would multiply the work. */
    @Test
    @PlainOnly
    void itVisitsNoByteTwice() {
        NestPointer overlapping = NestPointer.from(Messages.of(NestSerialiser.CODEC.schema(), suffixesOfOneChain()));
        AtomicLong visits = new AtomicLong();
        NestFold.OfLong counting = (NestFold.OfLong) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {NestFold.OfLong.class},
                (self, method, unused) -> visits.incrementAndGet());

        try (ForkJoinPool pool = new ForkJoinPool(2)) {
            assertThatThrownBy(() -> pool.submit(() -> overlapping.foldToLongParallel(counting))
                            .get())
                    .hasCauseInstanceOf(MalformedDataException.class);
        }
        assertThat(visits.get()).isLessThanOrEqualTo(LINKS + 1);
    }

    private static Optional<Long> unlessMalformed(Supplier<Long> fold) {
        try {
            return Optional.of(fold.get());
        } catch (MalformedDataException fault) {
            return Optional.empty();
        }
    }

    /** A {@code Listed} in which each group of four elements seems short, but starts with one that runs to the end. */
    private static byte[] suffixesOfOneChain() {
        byte[] chain = Messages.body(NestSerialiser.toBytes(Shape.RIGHT.value(LINKS)));
        ByteBuffer body = ByteBuffer.allocate(1 + chain.length + 4 * GROUPS * Long.BYTES);
        body.order(ByteOrder.LITTLE_ENDIAN);
        body.put(Messages.body(NestSerialiser.toBytes(new Nest.Listed(List.of()))))
                .put(chain);
        for (int group = 1; group <= GROUPS; group++) {
            body.putLong(chain.length)
                    .putLong(0)
                    .putLong(0)
                    .putLong(group == GROUPS ? chain.length : 2L * LINKS / GROUPS * group);
        }
        return body.array();
    }
}
