package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.samples.Samples;
import dev.serialised.examples.samples.Samples.Sample;
import dev.serialised.examples.types.RoundTrip;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** Types with rules that their layout lacks. The generic layer accepts more than they do, so it is not asked to agree. */
class JdkTypesMutationTest {
    private static final int MUTATIONS = 1000;

    static Stream<Sample<?>> samples() {
        return Samples.all().stream().filter(sample -> sample.file().matches("jdk-.*\\.named\\.bin"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    <T> void mutatedBodiesKeepEveryPromise(Sample<T> sample) {
        Set<Boolean> verdicts = new HashSet<>();

        Mutations.check(
                Mutations.of(Messages.body(sample.bytes()), MUTATIONS),
                body -> verdicts.add(isValid(sample.codec(), body)));

        assertThat(verdicts)
                .as("mutations that are accepted, and that are refused")
                .hasSize(2);
    }

    private static <T> boolean isValid(Codec<T, ? extends Pointer<T>> codec, byte[] body) {
        byte[] message = Messages.of(codec.schema(), body);
        try {
            codec.from(message).validate();
        } catch (MalformedDataException refused) {
            assertThatThrownBy(() -> codec.from(message).deserialise()).isInstanceOf(MalformedDataException.class);
            return false;
        }
        assertThat(readInPlace(codec.from(message))).isNotEmpty();
        assertThat(codec.toBytes(codec.from(message).deserialise(), Header.FINGERPRINT))
                .isEqualTo(message);
        return true;
    }

    /** Every accessor's result, with views read element by element. */
    private static List<?> readInPlace(Pointer<?> pointer) {
        Object view = ReflectionSupport.invokeMethod(
                ReflectionSupport.findMethod(pointer.getClass(), "view").orElseThrow(), pointer);
        return (List<?>) RoundTrip.plain(view);
    }
}
