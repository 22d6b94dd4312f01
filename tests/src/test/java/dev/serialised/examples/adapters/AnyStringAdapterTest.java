package dev.serialised.examples.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.AnyStringAdapter;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.examples.types.RoundTrip;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AnyStringAdapterTest {
    @Serialised(name = "AnyText", adapters = AnyStringAdapter.class)
    record AnyText(String text, Map<String, List<String>> more) {}

    @Serialised(name = "WellFormedText")
    record WellFormed(String text, Map<String, List<String>> more) {}

    @Test
    void loneSurrogatesComeBack() {
        AnyText value = new AnyText("a\ud800b\udfff", Map.of("\udc00\ud800", List.of("\ud83d"), "\ud800", List.of()));

        AnyTextPointer stored = RoundTrip.check(AnyTextSerialiser.CODEC, value);

        assertThat(stored.more().get("\udc00\ud800")).containsExactly("\ud83d");
        assertThat(WellFormedTextPointer.from(stored.toBytes()).text()).isEqualTo("a\ufdd0D800b\ufdd0DFFF");
    }

    @Test
    void textThatWasStoredWithoutItReadsTheSame() {
        String text = "né 😀 \ufdd0 \ufdd0d800 \ufdd00041 \ufdd0D80";

        byte[] bytes = WellFormedTextSerialiser.toBytes(new WellFormed(text, Map.of()), Header.FINGERPRINT);

        assertThat(AnyTextPointer.from(bytes).text()).isEqualTo(text);
        assertThat(AnyTextSerialiser.toBytes(new AnyText(text, Map.of()), Header.FINGERPRINT))
                .isEqualTo(bytes);
    }

    @Test
    void everyMixOfSurrogatesAndEscapesComesBack() {
        List<String> pieces = List.of("\ud800", "\udc00", "\ufdd0", "D800", "DC00", "FDD0", "D", "x");
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String text = random.ints(round % 7, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            assertThat(AnyTextSerialiser.serialise(new AnyText(text, Map.of())).text())
                    .isEqualTo(text);
        }
    }
}
