package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.examples.safety.probe.Promises;
import dev.serialised.examples.safety.probe.Specimen;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MutationTest {
    private static final int MUTATIONS = 210;

    static List<Specimen<?>> specimens() {
        return Specimen.ALL;
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void mutatedBodiesKeepEveryPromise(Specimen<?> specimen) {
        assertThat(isValid(specimen, specimen.body())).isTrue();
        Set<Boolean> verdicts = new HashSet<>();
        Mutations.check(Mutations.of(specimen.body(), MUTATIONS), body -> verdicts.add(isValid(specimen, body)));
        assertThat(verdicts)
                .as("mutations that are accepted, and that are refused")
                .hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void truncatedBodiesUnderATrueHeaderKeepEveryPromise(Specimen<?> specimen) {
        Mutations.check(Mutations.truncations(specimen.body()), body -> isValid(specimen, body));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void mutatedHeadersKeepEveryPromise(Specimen<?> specimen) {
        Mutations.check(Mutations.of(specimen.message(Header.NAMED), MUTATIONS / 3), Promises::ofHeader);
        Mutations.check(Mutations.of(specimen.codec().schema().toBytes(), MUTATIONS / 3), Promises::ofHeader);
    }

    private static boolean isValid(Specimen<?> specimen, byte[] body) {
        boolean valid = Promises.ofGeneratedCode(specimen.codec(), body);
        assertThat(Promises.ofGenericLayer(specimen.codec().schema(), body)).isEqualTo(valid);
        return valid;
    }
}
