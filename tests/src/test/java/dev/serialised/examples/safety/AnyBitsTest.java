package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.Mapped;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.examples.layouts.PlainOnly;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Where any bits are a valid element, validating a list checks its length and nothing else. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
class AnyBitsTest {
    @Serialised(name = "Vector")
    record Vector(float x, double y) {}

    @Serialised(name = "Particle")
    record Particle(UUID id, Vector place, char label) {}

    @Serialised(name = "Flagged")
    record Flagged(Vector place, boolean visible) {}

    @Serialised(name = "Cloud")
    record Cloud(List<Particle> particles) {}

    @Serialised(name = "Scene")
    record Scene(Particle[] particles, List<Long> numbers, List<Flagged> flagged) {}

    private static final Particle PARTICLE = new Particle(new UUID(1, 2), new Vector(3, 4), 'a');
    private static final Flagged FLAGGED = new Flagged(new Vector(1, 2), true);
    private static final Cloud CLOUD = new Cloud(Collections.nCopies(1000, PARTICLE));
    private static final Scene SCENE = new Scene(new Particle[] {PARTICLE}, List.of(1L), List.of(FLAGGED, FLAGGED));

    @TempDir
    Path directory;

    /** Any read from a closed mapping throws, which shows what is read. */
    @Test
    @EnabledForJreRange(min = JRE.JAVA_22)
    void noElementIsRead() throws IOException {
        Path cloud = directory.resolve("cloud");
        Path scene = directory.resolve("scene");
        CloudSerialiser.serialise(CLOUD).writeTo(cloud);
        SceneSerialiser.serialise(SCENE).writeTo(scene);

        assertThatNoException().isThrownBy(closed(CloudPointer.map(cloud), root -> root)::validate);
        assertThatNoException().isThrownBy(closed(ScenePointer.map(scene), ScenePointer::particles)::validate);
        assertThatNoException().isThrownBy(closed(ScenePointer.map(scene), ScenePointer::numbers)::validate);
        assertThatIllegalStateException().isThrownBy(closed(ScenePointer.map(scene), ScenePointer::flagged)::validate);
    }

    private static <P> Pointer<?> closed(Mapped<P> file, Function<P, Pointer<?>> part) {
        try (file) {
            return part.apply(file.root());
        }
    }

    @Test
    void anyBitsDeserialise() {
        byte[] bytes = CloudSerialiser.toBytes(CLOUD);
        CloudPointer cloud = CloudPointer.from(bytes);
        Arrays.fill(bytes, bytes.length - (int) cloud.byteSize(), bytes.length, (byte) 0xff);

        cloud.validate();
        assertThat(cloud.deserialise().particles()).hasSize(1000).allMatch(each -> each.label() == '\uffff');
    }

    @Test
    @PlainOnly
    void oneBooleanMakesEveryElementCount() {
        byte[] bytes = SceneSerialiser.toBytes(SCENE);
        bytes[bytes.length - 1] = 2;

        assertThatThrownBy(ScenePointer.from(bytes)::validate)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("Scene.flagged[1].visible");
    }

    @Test
    @PlainOnly
    void theLengthIsStillChecked() {
        byte[] bytes = SceneSerialiser.toBytes(SCENE);
        bytes[bytes.length - (int) ScenePointer.from(bytes).byteSize()]--;

        assertThatThrownBy(ScenePointer.from(bytes)::validate)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("Scene.particles");
    }
}
