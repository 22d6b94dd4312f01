package dev.serialised.examples.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CallsCommandTest {
    @TempDir
    Path directory;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void namesEachCallWithItsLineAndMethod() throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve("shop")).resolve("Basket.java"), """
                class Basket {
                    int first = price(0);
                    int total() {
                        Runnable later = new Runnable() {
                            public void run() { price(price(1)); }
                        };
                        String price = "price(2)"; // price(3)
                        return items()
                                .price(4);
                    }
                }""");
        String index = directory.resolve("index.bin").toString();

        assertThat(run("index", directory.resolve("shop").toString(), index)).isZero();
        assertThat(run("callers", index, "price")).isZero();

        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "Basket.java:2: (an initialiser)",
                        "Basket.java:5: run",
                        "Basket.java:5: run",
                        "Basket.java:9: total");
    }

    @Test
    void methodsThatShareALineAreToldApart() throws IOException {
        Files.writeString(
                directory.resolve("A.java"),
                "class A { void a() { hit(new Runnable() { public void run() { hit(); } }); } void b() { hit(); } }");
        String index = directory.resolve("index.bin").toString();

        assertThat(run("index", directory.toString(), index)).isZero();
        assertThat(run("callers", index, "hit")).isZero();

        assertThat(out.toString(UTF_8).lines()).containsExactly("A.java:1: a", "A.java:1: run", "A.java:1: b");
    }

    @Test
    void aFileWithErrorsGivesAWarningAndItsSoundParts() throws IOException {
        Files.writeString(directory.resolve("Broken.java"), "class Broken { void sound() { ring(); }\n void (( }");
        Files.writeString(directory.resolve("Empty.java"), "");
        String index = directory.resolve("index.bin").toString();

        assertThat(run("index", directory.toString(), index)).isZero();
        assertThat(run("callers", index, "ring")).isZero();

        assertThat(err.toString(UTF_8)).hasLineCount(1).contains("Broken.java:2: ");
        assertThat(out.toString(UTF_8).lines()).containsExactly("Broken.java:1: sound");
    }

    @Test
    void badInputIsExplained() throws IOException {
        Path text = Files.writeString(directory.resolve("notes.txt"), "not an index");

        assertThat(run("callers", text.toString(), "x")).isEqualTo(2);
        assertThat(run("index", directory.resolve("missing").toString(), text.toString()))
                .isEqualTo(2);
        assertThat(run("index")).isEqualTo(2);

        assertThat(err.toString(UTF_8)).containsSubsequence("looks like text", "missing does not exist", "Usage");
        assertThat(text).hasContent("not an index");
    }

    private int run(String... args) {
        return CallsCommand.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    }
}
