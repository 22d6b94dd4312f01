package dev.serialised.examples.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java in the README and the docs. A comment after a println is what it must print. */
class DocsCodeTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println\\(.*\\); // (.*)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final String GUIDE_IMPORTS = """
            import dev.serialised.*;
            import dev.serialised.generic.*;
            import java.io.*;
            import java.math.*;
            import java.nio.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import org.jspecify.annotations.Nullable;
            """;

    @TempDir
    Path directory;

    @Test
    void theReadmeIsOneWholeFile() throws Exception {
        List<String> blocks = javaBlocks("README.md");

        assertThat(blocks).hasSize(1);
        assertPrintsItsComments("Tree", blocks.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"guide.md", "json.md", "log.md", "types.md", "generics.md", "editing.md", "queries.md"})
    void aPageIsTypesMethodsAndStatements(String page) throws Exception {
        List<String> written = javaBlocks("docs/" + page);
        String imports = IMPORT.matcher(String.join("", written))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        List<String> blocks = written.stream()
                .map(block -> IMPORT.matcher(block).replaceAll(""))
                .toList();
        Predicate<String> isTypes = block -> block.startsWith("@Serialised");
        Predicate<String> isMethods = block -> block.startsWith("static ");

        assertPrintsItsComments(
                "Guide",
                GUIDE_IMPORTS + imports + join(blocks, isTypes)
                        + "public class Guide {\n"
                        + join(blocks, isMethods)
                        + "public static void main(String[] args) throws Exception {\n"
                        + join(blocks, isTypes.or(isMethods).negate())
                        + "}}");
    }

    private static List<String> javaBlocks(String page) throws IOException {
        return JAVA_BLOCK
                .matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static String join(List<String> blocks, Predicate<String> wanted) {
        return blocks.stream().filter(wanted).collect(Collectors.joining());
    }

    private void assertPrintsItsComments(String mainClass, String source) throws Exception {
        Path file = Files.writeString(directory.resolve(mainClass + ".java"), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "--release",
                        "21",
                        "-proc:full",
                        "-cp",
                        CLASS_PATH,
                        "-d",
                        directory.toString(),
                        file.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process program = new ProcessBuilder(java, "-cp", directory + File.pathSeparator + CLASS_PATH, mainClass)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(program.getInputStream().readAllBytes(), UTF_8);

        List<String> expected =
                PRINTED.matcher(source).results().map(line -> line.group(1)).toList();
        assertThat(output.lines()).isNotEmpty().containsExactlyElementsOf(expected);
        assertThat(program.waitFor()).isZero();
    }
}
