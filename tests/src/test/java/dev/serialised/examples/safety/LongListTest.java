package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.ListPointer;
import dev.serialised.Serialising;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A list's end positions come after its elements, so those of a long list wait in a scratch file. */
class LongListTest {
    private static final int KEPT_IN_MEMORY = 256 << 10;
    private static final Codec<List<List<String>>, ListPointer<List<String>, ListPointer<String, String>>> CODEC =
            Codecs.list(Codecs.list(Codecs.STRING));

    @TempDir
    Path directory;

    static Stream<Arguments> lengths() {
        return Stream.of(
                arguments("around the limit", List.of(KEPT_IN_MEMORY, KEPT_IN_MEMORY - 1, KEPT_IN_MEMORY + 1)),
                arguments("several spills", List.of(1, 2 * KEPT_IN_MEMORY + 7, 0, KEPT_IN_MEMORY + 9, 2)),
                arguments("short lists that straddle a spill", Collections.nCopies(KEPT_IN_MEMORY + 100, 3)),
                arguments(
                        "a long list late in a long list",
                        Stream.concat(Collections.nCopies(KEPT_IN_MEMORY + 5, 0).stream(), Stream.of(KEPT_IN_MEMORY, 1))
                                .toList()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lengths")
    void aFileHasTheBytesThatMemoryDoes(String name, List<Integer> lengths) throws IOException {
        Path file = directory.resolve("lists");
        Serialising<List<List<String>>> process = Serialising.list(lengths, LongListTest::strings);
        CODEC.run(process, file);

        assertThat(Arrays.mismatch(Files.readAllBytes(file), CODEC.run(process).toBytes()))
                .isEqualTo(-1);
        assertThat(CODEC.read(file).stream().map(List::size).toList()).isEqualTo(lengths);
        assertThat(FileReplacementTest.entries(directory)).containsExactly(file);
    }

    @Test
    void aDiskThatFillsDuringASpillLeavesNothing() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(
                Configuration.unix().toBuilder().setMaxSize(1 << 20).build())) {
            Path data = Files.createDirectory(disk.getPath("/data"));

            assertThatIOException()
                    .isThrownBy(() -> CODEC.run(
                            Serialising.list(List.of(KEPT_IN_MEMORY + 1), LongListTest::strings),
                            data.resolve("lists")));
            assertThat(FileReplacementTest.entries(data)).isEmpty();
        }
    }

    private static Serialising<List<String>> strings(int count) {
        return Serialising.list(
                () -> IntStream.range(0, count).iterator(), index -> Serialising.of("ab".substring(index % 3)));
    }
}
