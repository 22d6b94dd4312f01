package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Serialised;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Short ASCII has its own way into a look-up, beside that of other text. Both must follow the one stored order. */
class TextLookUpTest {
    private static final List<String> STEMS = List.of("", "k".repeat(62));
    private static final List<String> LETTERS = List.of("\0", "a", "\u007f", "\u0080", "é", "€", "😀");

    @Serialised(name = "Concordance")
    record Concordance(Map<String, Integer> pages) {}

    @Test
    void findsJustTheKeysThatAreThere() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            Map<String, Integer> pages = new HashMap<>();
            for (int page = 0; page < 10 * round; page++) {
                pages.put(word(random), page);
            }
            ConcordancePointer stored = ConcordanceSerialiser.serialise(new Concordance(pages));

            for (int time = 0; time < 300; time++) {
                String word = word(random);
                assertThat(stored.pages().get(word)).as(word).isEqualTo(pages.get(word));
            }
        }
    }

    private static String word(Random random) {
        StringBuilder word = new StringBuilder(STEMS.get(random.nextInt(STEMS.size())));
        for (int length = random.nextInt(5); length > 0; length--) {
            word.append(LETTERS.get(random.nextInt(LETTERS.size())));
        }
        return word.toString();
    }
}
