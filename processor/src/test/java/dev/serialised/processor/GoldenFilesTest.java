package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Keeps generated code where a change to it is reviewed as text. To refresh the files:
 *
 * <pre>
 * mvn -pl processor -am test -Dtest=GoldenFilesTest -Dsurefire.failIfNoSpecifiedTests=false -Dgolden.refresh=true
 * </pre>
 */
class GoldenFilesTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @ParameterizedTest
    @ValueSource(strings = {"Tree", "Order", "Pair", "Letter"})
    void generatedCodeIsAsReviewed(String type, @TempDir Path directory) throws Exception {
        Program program = new Project(directory)
                .file("golden/" + type + ".java", Files.readString(GOLDEN.resolve(type + ".java")))
                .compile(Compiler.JAVAC);
        String generated = String.join("\n", program.generatedSources().values());
        Path reviewed = GOLDEN.resolve(type + ".generated.txt");
        if (Boolean.getBoolean("golden.refresh")) {
            Files.writeString(reviewed, generated);
        }

        assertThat(reviewed)
                .as("If the change is meant, run with -Dgolden.refresh=true.")
                .hasContent(generated);
    }
}
