package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CycleTest {
    @Serialised
    record Link(List<Link> next) {}

    private static final CycleTestLinkFold<Integer> COUNT =
            next -> 1 + next.stream().mapToInt(each -> each).sum();
    private static final Link END = new Link(List.of());

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5000})
    void aValueThatContainsItselfIsRefused(int length) {
        List<Link> last = new ArrayList<>(List.of(END));
        Link first = chain(new Link(last), length - 1);
        last.add(first);

        assertThatThrownBy(() -> CycleTestLinkSerialiser.toBytes(first))
                .isExactlyInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("Link.next[1]")
                .hasMessageContaining("contains itself");
        assertThatThrownBy(() -> CycleTestLinkSerialiser.fold(first, COUNT)).hasMessageContaining("contains itself");
    }

    @Test
    void aSharedValueIsNoCycle() {
        Link shared = chain(END, 3000);
        Link twice = chain(new Link(List.of(shared, chain(shared, 3000))), 3000);

        assertThat(CycleTestLinkSerialiser.serialise(twice).fold(COUNT))
                .isEqualTo(CycleTestLinkSerialiser.fold(twice, COUNT))
                .isEqualTo(24_003);
    }

    private static Link chain(Link end, int length) {
        Link link = end;
        for (int i = 0; i < length; i++) {
            link = new Link(List.of(END, link));
        }
        return link;
    }
}
