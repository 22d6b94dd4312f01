package dev.serialised.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.log.ValueLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
    private static final Path SAMPLE = Path.of("../log/src/test/resources/samples/events.bin");
    private static final List<String> LINES = List.of(
            "{\"name\":\"e0\",\"id\":0}",
            "{\"name\":\"e1\",\"id\":1}",
            "{\"name\":\"e2\",\"tags\":[],\"id\":2,\"weight\":1}",
            "{\"name\":\"e3\",\"tags\":[],\"id\":3,\"weight\":1}",
            "{\"name\":\"e4\",\"id\":4}");

    @TempDir
    Path directory;

    private String file(String name, byte[] bytes) throws IOException {
        return Files.write(directory.resolve(name), bytes).toString();
    }

    @Test
    void dumpsALineForEachValueAsItWasStored() throws IOException {
        assertThat(Run.of("dump", SAMPLE.toString()).success().lines()).isEqualTo(LINES);
        assertThat(Run.on(Files.readAllBytes(SAMPLE), "dump", "-", ".id").success())
                .isEqualTo("0\n1\n2\n3\n4\n");
        assertThat(Run.of("dump", SAMPLE.toString(), ".tags").failure(1))
                .contains("in the value at byte", "no component tags");
    }

    @Test
    void findsInEachValue() {
        assertThat(Run.of("find", SAMPLE.toString(), "Event").success()).isEqualTo("56 .\n86 .\n192 .\n219 .\n246 .\n");
    }

    @Test
    void validatesInOneLine() throws IOException {
        byte[] log = Files.readAllBytes(SAMPLE);
        assertThat(Run.on(log, "validate", "-").success())
                .isEqualTo("standard input: valid log, 5 values of 2 versions, " + log.length + " bytes\n");
        assertThat(Run.on(Arrays.copyOf(log, 5), "validate", "-").success()).contains("0 values of 0 versions");
    }

    @Test
    void validatesTheBodiesBehindSoundChecksums() throws IOException {
        Path file = directory.resolve("log");
        var codec = GenericSerialiser.codec(Samples.ORDER);
        try (var log = ValueLog.open(file, codec)) {
            log.append(Serialising.copy(codec.from(Samples.damaged(Samples.order(Header.NAMED), 'B', 0xff))));
        }
        assertThat(Run.of("validate", file.toString()).failure(1)).contains("expected UTF-8", "Order.lines[1].sku");
    }

    @Test
    void aTornTailIsOnlyMentioned() throws IOException {
        byte[] log = Files.readAllBytes(SAMPLE);
        for (String command : List.of("dump", "validate")) {
            Run run = Run.on(Arrays.copyOf(log, log.length + 100), command, "-");
            assertThat(run.exitCode()).isZero();
            assertThat(run.out()).isEqualTo(Run.on(log, command, "-").success());
            assertThat(run.err()).contains("a torn tail of 100 bytes, at byte " + log.length);
        }
    }

    @Test
    void damageIsReportedAndSalvaged() throws IOException {
        String damaged = file("damaged", Samples.damaged(Files.readAllBytes(SAMPLE), '3', '?'));
        Run dump = Run.of("dump", damaged);
        assertThat(dump.failure(1)).contains("damaged at index 3");
        assertThat(dump.out().lines()).isEqualTo(LINES.subList(0, 3));
        assertThat(Run.of("validate", damaged).failure(1)).contains("damaged at index 3");

        String copy = directory.resolve("copy").toString();
        assertThat(Run.of("salvage", damaged, copy).success())
                .contains("left out 27 bytes", "new index 3", "copy: 4 values copied");
        assertThat(Run.of("dump", copy, ".id").success()).isEqualTo("0\n1\n2\n4\n");
        assertThat(Run.of("salvage", damaged, copy).failure(2)).contains("copy: it exists");
        assertThat(Run.of("salvage", "absent", copy + 2).failure(2)).contains("absent: no such file");
        assertThat(Run.of("salvage", file("tree", Samples.tree(Header.NAMED)), copy + 2)
                        .failure(1))
                .contains("Not a log");
    }

    @Test
    void anotherLogGivesTheSchemaThatWasLost() throws IOException {
        byte[] log = Files.readAllBytes(SAMPLE);
        log[20] ^= 1;
        assertThat(Run.of(
                                "salvage",
                                "-s",
                                SAMPLE.toString(),
                                file("damaged", log),
                                directory.resolve("copy").toString())
                        .success())
                .contains("5 values copied");
        assertThat(directory.resolve("copy")).hasSameBinaryContentAs(SAMPLE);
    }

    @Test
    void explainShowsEveryByte() throws IOException {
        String lines = Run.of("explain", "--all", SAMPLE.toString()).success();
        String hex = Pattern.compile("(?m)^\\w{8}  ((?:[0-9a-f]{2}\\b ?)*)")
                .matcher(lines)
                .results()
                .map(line -> line.group(1).replace(" ", ""))
                .collect(Collectors.joining());
        assertThat(HexFormat.of().parseHex(hex)).isEqualTo(Files.readAllBytes(SAMPLE));
        assertThat(lines).contains("SRLG", "frame of a schema", "frame at index 4: 30", "checksum");
    }

    @Test
    void theTypeOfALogIsThatOfItsLastValue() throws IOException {
        assertThat(Run.of("schema", SAMPLE.toString()).success()).contains("record Event(String name, long id)");
        assertThat(Run.of("diff", SAMPLE.toString(), SAMPLE.toString()).failure(2))
                .contains("2 versions");
        String strings = SAMPLE.resolveSibling("strings.bin").toString();
        assertThat(Run.of("diff", strings, strings).success()).contains("the same");
        assertThat(Run.on(Arrays.copyOf(Files.readAllBytes(SAMPLE), 5), "schema", "-")
                        .failure(2))
                .contains("no values");
    }
}
