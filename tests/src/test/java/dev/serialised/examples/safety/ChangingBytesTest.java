package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.examples.safety.probe.ContainersPointer;
import dev.serialised.examples.safety.probe.Specimen;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChangingBytesTest {
    /** A direct buffer ends where the message does, so a read beyond it would throw something else. */
    @Test
    void pointersMadeBeforeAChangeReadOrRefuse() {
        byte[] message = Specimen.named("containers").message(Header.FINGERPRINT);
        ByteBuffer buffer = ByteBuffer.allocateDirect(message.length).put(0, message);
        ContainersPointer root = ContainersPointer.from(buffer);
        root.validate();
        List<Pointer<?>> parts = List.of(
                root, root.name(), root.notes(), root.rows(), root.names(), root.words(), root.trees(), root.pair());
        List<Throwable> failures = new ArrayList<>();

        Mutations.of(message, 300)
                .filter(changed -> changed.length == message.length)
                .forEach(changed -> {
                    buffer.put(0, changed);
                    for (Pointer<?> part : parts) {
                        Stream.<Runnable>of(
                                        part::validate,
                                        part::deserialise,
                                        () -> assertThat(part.toString()).isNotEmpty())
                                .map(read -> catchThrowable(read::run))
                                .filter(Objects::nonNull)
                                .forEach(failures::add);
                    }
                });
        assertThat(failures).isNotEmpty().hasOnlyElementsOfType(MalformedDataException.class);
    }
}
