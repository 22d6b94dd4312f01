package dev.serialised.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Made-up values, the same ones in every run. Each string is a new object, as it is in data that was parsed. */
public final class Seeded {
    private static final String[] WORDS =
            "oak river stone amber north lantern copper field harbour ink meadow flint willow ember gate fox"
                    .split(" ");
    private static final String[] JAPANESE = "今日は 天気が とても いいですね 東京 駅で 友達と ラーメンを 食べました 新しい 写真 ありがとう 、 。".split(" ");
    private static final String[] EMOJI = {"😀", "🍜", "🌸", "🎉"};

    private final SplittableRandom random = new SplittableRandom(1);

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    public long id() {
        return random.nextLong(1L << 60);
    }

    public float real() {
        return random.nextFloat(-1000, 1000);
    }

    public boolean chance(int percent) {
        return below(100) < percent;
    }

    public <T> T oneOf(T[] choices) {
        return choices[below(choices.length)];
    }

    public <T> @Nullable T nullable(int percentPresent, Supplier<T> value) {
        return chance(percentPresent) ? value.get() : null;
    }

    public <T> Optional<T> optional(int percentPresent, Supplier<T> value) {
        return Optional.ofNullable(nullable(percentPresent, value));
    }

    /** An {@code ArrayList}, on which Kryo and Fory are fastest. */
    public <T> List<T> list(int least, int most, Supplier<T> element) {
        return Stream.generate(element).limit(between(least, most)).collect(Collectors.toCollection(ArrayList::new));
    }

    /** ASCII. */
    public String words(int least, int most, String separator) {
        return String.join(separator, list(least, most, () -> oneOf(WORDS)));
    }

    /** With an ASCII word or an emoji here and there. */
    public String japanese(int leastWords, int mostWords) {
        return String.join(
                "", list(leastWords, mostWords, () -> oneOf(chance(88) ? JAPANESE : chance(70) ? WORDS : EMOJI)));
    }
}
