package dev.serialised.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.log.ValueLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackTest {
    private static final Path STORED = Path.of("../tests/src/test/resources/samples");

    @TempDir
    Path directory;

    private String file(String name, byte[] bytes) throws IOException {
        return Files.write(directory.resolve(name), bytes).toString();
    }

    private byte[] dumpedAndPacked(String file, String schema, String header) throws IOException {
        String json = Run.of("dump", "-s", schema, file).success();
        Path out = directory.resolve("out");
        assertThat(Run.on(json.getBytes(UTF_8), "pack", "-s", schema, "--header", header, "-", out.toString())
                        .success())
                .isEmpty();
        return Files.readAllBytes(out);
    }

    static List<String> storedSamples() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".bin"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("storedSamples")
    void everyStoredSampleSurvives(String name) throws IOException {
        String[] parts = name.split("\\.", -1);
        Path sample = STORED.resolve(name);
        String schema = STORED.resolve(parts[0] + ".named.bin").toString();
        assertThat(dumpedAndPacked(sample.toString(), schema, parts[1])).isEqualTo(Files.readAllBytes(sample));
    }

    @Test
    void oddNamesAndEveryScalarSurviveInAnyLayout() throws IOException {
        for (byte[] plain :
                List.of(Samples.oddNames(), Samples.everyScalar(), Samples.order(Header.NAMED), Shelf.sample())) {
            for (byte[] bytes : List.of(
                    plain, Samples.compacted(plain, type -> true), Samples.compacted(plain, type -> type == 0))) {
                String file = file("in", bytes);
                assertThat(dumpedAndPacked(file, file, "named")).isEqualTo(bytes);
            }
        }
    }

    @Test
    void aDeepValueSurvives() throws IOException {
        byte[] deep = Samples.leftSpine(50_000);
        String file = file("deep", deep);
        assertThat(dumpedAndPacked(file, file, "bare")).isEqualTo(deep);
    }

    @Test
    void aFileIsEditedOntoItself() throws IOException {
        String order = file("order.bin", Samples.order(Header.NAMED));
        String json = file(
                "order.json",
                Run.of("dump", order).success().replace("Leeds", "York").getBytes(UTF_8));
        Run.of("pack", "--schema", order, json, order).success();
        assertThat(Run.of("dump", order, ".customer.town").success()).isEqualTo("\"York\"\n");
    }

    @Test
    void aFaultLeavesNoFileAndKeepsAnOldOne() throws IOException {
        String tree = file("tree.bin", Samples.tree(Header.NAMED));
        String json = file(
                "tree.json", Run.of("dump", tree).success().replace("20", "200").getBytes(UTF_8));
        for (String out : List.of(tree, directory.resolve("new.bin").toString())) {
            assertThat(Run.of("pack", "-s", tree, json, out).failure(1))
                    .endsWith(
                            "tree.json: expected a whole number from -128 to 127, found 200 (at line 6, column 12, in Tree.value)");
        }
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("tree.bin", "tree.json");
        assertThat(Path.of(tree)).hasBinaryContent(Samples.tree(Header.NAMED));
    }

    @Test
    void doesNotReplaceALog() throws IOException {
        Path log = directory.resolve("words.log");
        try (var words = ValueLog.open(log, Codecs.STRING)) {
            words.append("one");
            words.append("two");
        }
        byte[] before = Files.readAllBytes(log);
        String json = file("word.json", "\"three\"".getBytes(UTF_8));

        assertThat(Run.of("pack", "-s", log.toString(), json, log.toString()).failure(2))
                .contains("it is a log");
        assertThat(log).hasBinaryContent(before);
    }

    @Test
    void saysWhatIsWrongWithItsArguments() throws IOException {
        String order = file("order.bin", Samples.order(Header.NAMED));
        String json = file("order.json", Run.of("dump", order).success().getBytes(UTF_8));
        String out = directory.resolve("out").toString();
        assertThat(Run.of("pack", json, out).failure(2)).contains("--schema");
        assertThat(Run.of("pack", "-s", order, json, "-").failure(2)).contains("OUT must be a file");
        assertThat(Run.of("pack", "-s", order, "absent.json", out).failure(2)).contains("absent.json: no such file");
        assertThat(Run.of("pack", "-s", order, json, out + "/inside").failure(2))
                .contains("inside: no such file");
        assertThat(Run.of("pack", "-s", order, "--header", "bare", json, out).failure(2))
                .contains("A BARE header");
        assertThat(Run.of("pack", "-s", json, json, out).failure(2)).contains("looks like JSON");
        assertThat(Run.on(Samples.TREE.toBytes(), "pack", "-s", "-", "-", out).failure(2))
                .contains("only one file");
        assertThat(Path.of(out)).doesNotExist();
    }
}
