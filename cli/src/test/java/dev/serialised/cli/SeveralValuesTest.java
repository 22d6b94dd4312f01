package dev.serialised.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralValuesTest {
    private static final byte[] ORDER = Samples.order(Header.NAMED);
    private static final byte[] TREE = Samples.tree(Header.NAMED);

    @ParameterizedTest
    @ValueSource(strings = {"validate", "dump", "explain"})
    void saysWhereTheNextValueStarts(String command) {
        assertThat(Run.on(joined(TREE, ORDER), command, "-").failure(1))
                .contains("another value starts at byte " + TREE.length, "--each");
        assertThat(Run.on(joined(TREE, new byte[3]), command, "-").failure(1))
                .contains("bytes appended", "at byte " + TREE.length);
    }

    @Test
    void takesEveryKindOfHeaderInTurn(@TempDir Path directory) throws IOException {
        String schema =
                Files.write(directory.resolve("tree"), Samples.TREE.toBytes()).toString();
        List<byte[]> values = List.of(ORDER, Samples.tree(Header.FINGERPRINT), TREE, Samples.tree(Header.BARE));
        byte[] file = joined(values.toArray(byte[][]::new));

        assertThat(Run.on(file, "dump", "-s", schema, "--each", "-c", "-").success())
                .isEqualTo(Run.on(ORDER, "dump", "-c", "-").success()
                        + Run.on(TREE, "dump", "-c", "-").success().repeat(3));
        assertThat(Run.on(file, "validate", "-s", schema, "-e", "-").success().lines())
                .hasSize(4)
                .last()
                .isEqualTo("standard input: valid Tree, 27 bytes, BARE header, at byte " + (file.length - 27));
        assertThat(withoutPositions(Run.on(file, "explain", "-s", schema, "-ea", "-")))
                .isEqualTo(values.stream()
                        .flatMap(value -> withoutPositions(Run.on(value, "explain", "-s", schema, "-a", "-")).stream())
                        .toList());
    }

    @Test
    void aPathAppliesToEachValue() {
        Run run = Run.on(joined(TREE, TREE, ORDER), "dump", "--each", "-", ".value");

        assertThat(run.out()).isEqualTo("20\n20\n");
        assertThat(run.failure(1)).contains("the value at byte " + 2 * TREE.length, "no component value");
    }

    @Test
    void theLimitOnLinesIsForAllTheValues() {
        assertThat(Run.on(joined(TREE, TREE, TREE), "explain", "-e", "-n", "20", "-")
                        .success())
                .hasLineCount(21)
                .containsOnlyOnce("cut short");
    }

    @Test
    void aFaultHasItsPositionInTheFile() {
        byte[] file = joined(TREE, TREE);
        for (int length = TREE.length + Long.BYTES; length < file.length; length++) {
            Run run = Run.on(Arrays.copyOf(file, length), "validate", "--each", "-");
            assertThat(run.out()).hasLineCount(1);
            assertThat(run.failure(1)).contains("cut short", "at byte " + length + ")");
        }
        file[file.length - 1] = 9;
        assertThat(Run.on(file, "validate", "--each", "-").failure(1))
                .contains("at byte " + (file.length - 1) + ", in Tree.right");
    }

    private static List<String> withoutPositions(Run run) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out().lines().map(line -> line.substring(8)).toList();
    }

    private static byte[] joined(byte[]... values) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(values).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
