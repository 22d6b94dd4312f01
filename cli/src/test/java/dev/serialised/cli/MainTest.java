package dev.serialised.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path directory;

    private String file(String name, byte[] bytes) throws IOException {
        return Files.write(directory.resolve(name), bytes).toString();
    }

    @Test
    void printsHelpAndVersion() {
        assertThat(Run.of("--help").success()).contains("schema", "dump", "explain", "validate", "diff", "Exit codes");
        assertThat(Run.of("dump", "--help").success()).contains("Usage: serialised dump", "--compact", "--schema");
        assertThat(Run.of("--version").success()).startsWith("serialised ");
    }

    @Test
    void refusesWrongUsageInOneLine() {
        assertThat(Run.of().failure(2)).contains("subcommand", "serialised --help");
        assertThat(Run.of("dmup", "x").failure(2)).contains("dmup");
        assertThat(Run.of("dump").failure(2)).contains("FILE", "serialised dump --help");
        assertThat(Run.on(Samples.tree(Header.NAMED), "diff", "-", "-").failure(2))
                .contains("only one file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"schema", "dump", "explain", "validate", "diff"})
    void helpIsACommandToo(String command) {
        assertThat(Run.of("help", command).success())
                .isEqualTo(Run.of(command, "--help").success());
        assertThat(Run.of("help").success()).isEqualTo(Run.of("--help").success());
    }

    @ParameterizedTest
    @CsvSource({
        "dmup x, dump",
        "DUMP x, dump",
        "val x, validate",
        "valdiate, validate",
        "dif a b, diff",
        "shcema dump, schema",
        "hlep dump, help",
        "help explian, explain",
        "dump --compcat x, --compact",
        "diff --acept=opens a b, --accept"
    })
    void suggestsWhatWasMeant(String typed, String meant) {
        assertThat(Run.of(typed.split(" ", -1)).failure(2)).contains("did you mean '" + meant + "'?");
    }

    @Test
    void suggestsNothingFarFetched() {
        assertThat(Run.of("order.bin").failure(2)).contains("Unknown command").doesNotContain("did you mean");
    }

    @ParameterizedTest
    @ValueSource(strings = {"validate", "dump", "explain", "schema"})
    void saysWhenASchemaWasNotUsed(String command) throws IOException {
        String order = file("order.schema", Samples.ORDER.toBytes());
        String tree = file("tree.bin", Samples.tree(Header.NAMED));
        Run run = Run.of(command, "--schema", order, tree);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).isEqualTo(Run.of(command, tree).success());
        assertThat(run.err()).hasLineCount(1).contains(order + " was not used", "Tree");
        assertThat(Run.of(command, "-s", order, "-s", tree, tree).success()).isEqualTo(run.out());
    }

    @Test
    void aSchemaIsUsedIfEitherSideOfADiffNeedsIt() throws IOException {
        String order = file("order.schema", Samples.ORDER.toBytes());
        String tree = file("tree.bin", Samples.tree(Header.NAMED));
        String message = file("message", Samples.order(Header.FINGERPRINT));

        assertThat(Run.of("diff", "-s", order, tree, message).err()).isEmpty();
        assertThat(Run.of("diff", "-s", order, tree, tree).err()).contains("was not used");
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        assertThat(Run.of("dump", "no\033such").failure(2))
                .isEqualTo("serialised: no\\u001bsuch: no such file or directory");
        assertThat(Run.of("dump", directory.toString()).failure(2)).contains(directory.toString());
        assertThat(Run.of("dump", file("a.json", "{\"a\": 1234}".getBytes(UTF_8)))
                        .failure(1))
                .contains("a.json", "looks like JSON");
        assertThat(Run.of("dump", "-").failure(1)).contains("standard input", "empty");
        assertThat(Run.on(Samples.TREE.toBytes(), "dump", "-").failure(1)).contains("a saved schema holds no value");
    }

    @Test
    void takesTheTypeOfAMessageFromAnotherFile() throws IOException {
        byte[] message = Samples.tree(Header.FINGERPRINT);
        String saved = file("tree.schema", Samples.TREE.toBytes());
        String named = file("tree.bin", Samples.tree(Header.NAMED));
        String other = file("order.schema", Samples.ORDER.toBytes());
        assertThat(Run.on(message, "dump", "-s", saved, "-", ".value").success())
                .isEqualTo("20\n");
        assertThat(Run.on(message, "dump", "-s", other, "-s", named, "-", ".value")
                        .success())
                .isEqualTo("20\n");
        assertThat(Run.on(message, "dump", "-").failure(2)).contains("--schema");
        assertThat(Run.on(message, "dump", "-s", other, "-").failure(1)).contains("fingerprint");
    }

    @Test
    void takesNamesForABareFile() throws IOException {
        byte[] bare = Samples.tree(Header.BARE);
        assertThat(Run.on(bare, "dump", "-", ".field1").success()).isEqualTo("20\n");
        assertThat(Run.on(bare, "dump", "-s", file("tree", Samples.TREE.toBytes()), "-", ".value")
                        .success())
                .isEqualTo("20\n");
        assertThat(Run.on(bare, "dump", "-s", file("order", Samples.ORDER.toBytes()), "-")
                        .failure(1))
                .contains("structure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"schema -", "dump -", "explain --all -", "validate -", "dump - .missing"})
    void neverPrintsAControlCharacterFromAHeader(String command) {
        Run run = Run.on(Samples.oddNames(), command.split(" ", -1));
        assertThat(run.out() + run.err()).contains("\\u001").doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]");
    }

    @Test
    void refusesEndlessInputOfAnotherKind() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'y';
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                assertThat(length).isLessThan(100);
                return super.read(target, offset, length);
            }
        };
        StringWriter err = new StringWriter();
        Streams streams = new Streams(endless, new StringWriter(), new PrintWriter(err), false, false);
        assertThat(Main.run(streams, "validate", "-")).isEqualTo(1);
        assertThat(err.toString()).contains("looks like text");
    }

    @Test
    void reportsAFullDisk() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        StringWriter err = new StringWriter();
        Streams streams = new Streams(
                InputStream.nullInputStream(), new OutputStreamWriter(full, UTF_8), new PrintWriter(err), false, false);
        assertThat(Main.run(streams, "dump", file("tree", Samples.tree(Header.NAMED))))
                .isEqualTo(2);
        assertThat(err.toString()).isEqualTo("serialised: cannot write the output: No space left on device\n");
    }
}
