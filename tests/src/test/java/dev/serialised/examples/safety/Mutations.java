package dev.serialised.examples.safety;

import dev.serialised.examples.safety.probe.Messages;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random damage, biased towards what a size, an end position or a tag might be. */
final class Mutations {
    private static final long[] TELLING_NUMBERS = {
        0, 1, 8, -1, -8, Integer.MAX_VALUE, 1L << 31, 1L << 32, (1L << 32) + 1, Long.MAX_VALUE, Long.MIN_VALUE
    };

    private Mutations() {}

    static Stream<byte[]> of(byte[] original, int count) {
        Random random = new Random(original.length);
        return Stream.generate(() -> {
                    byte[] once = mutate(original, random);
                    return random.nextInt(4) == 0 ? mutate(once, random) : once;
                })
                .limit(count);
    }

    static Stream<byte[]> truncations(byte[] original) {
        return IntStream.range(0, original.length).mapToObj(length -> Arrays.copyOf(original, length));
    }

    /** Checks each input, and names the one that fails. */
    static void check(Stream<byte[]> inputs, Consumer<byte[]> promise) {
        inputs.forEach(input -> {
            try {
                promise.accept(input);
            } catch (AssertionError broken) {
                throw new AssertionError("For the bytes " + HexFormat.of().formatHex(input), broken);
            }
        });
    }

    private static byte[] mutate(byte[] original, Random random) {
        if (original.length == 0) {
            return new byte[1];
        }
        byte[] bytes = original.clone();
        int at = random.nextInt(bytes.length);
        int room = bytes.length - at;
        switch (random.nextInt(7)) {
            case 0 -> bytes[at] = (byte) random.nextInt();
            case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(Byte.SIZE)));
            case 2 -> bytes[at] = (byte) (bytes[at] + (random.nextBoolean() ? 1 : -1));
            case 3 -> {
                byte[] number = Messages.littleEndian(new byte[Long.BYTES])
                        .putLong(TELLING_NUMBERS[random.nextInt(TELLING_NUMBERS.length)])
                        .array();
                System.arraycopy(number, 0, bytes, at, Math.min(room, Long.BYTES));
            }
            case 4 ->
                System.arraycopy(original, at, bytes, random.nextInt(at + 1), Math.min(room, 1 + random.nextInt(16)));
            case 5 -> {
                bytes = Arrays.copyOf(original, original.length + 1);
                System.arraycopy(original, at, bytes, at + 1, room);
            }
            default -> {
                bytes = Arrays.copyOf(original, original.length - 1);
                System.arraycopy(original, at + 1, bytes, at, room - 1);
            }
        }
        return bytes;
    }
}
