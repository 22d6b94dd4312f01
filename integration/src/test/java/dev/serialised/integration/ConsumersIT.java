package dev.serialised.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the projects in {@code src/test/consumers}, with nothing but the installed jars and what they need. */
class ConsumersIT {
    private static final Path RUNTIME = Installed.RUNTIME.jar();

    @TempDir
    Path folder;

    @Test
    void aModuleRequiresOnlyTheRuntime() throws Exception {
        Jdk jdk = Jdk.current();
        Path classes = folder.resolve("classes");
        jdk.compile("module", classes, "--module-path", Jdk.path(RUNTIME));

        String output = jdk.tool(folder, "java", "--module-path", Jdk.path(RUNTIME, classes), "-m", "shop/shop.Main");

        assertThat(output.lines()).containsExactly("shop reads dev.serialised", "card 4242", "3 of tea", "true");
    }

    @Test
    void aModuleUsesTheLogAndJackson() throws Exception {
        String modules = Jdk.path(
                RUNTIME,
                Installed.LOG.jar(),
                Installed.JACKSON.jar(),
                Jars.onClassPath("jackson-core"),
                Jars.onClassPath("jackson-databind"),
                Jars.onClassPath("jackson-annotations"));
        Path classes = folder.resolve("classes");
        Jdk.seventeen().compile("journal", classes, "--module-path", modules);

        List<String> lines = new ArrayList<>();
        for (Jdk jdk : List.of(Jdk.seventeen(), Jdk.current())) {
            lines.add("{\"text\":\"entry " + lines.size() + "\",\"tags\":[\"a\",\"b\"]}");
            String output = jdk.tool(
                    folder, "java", "-p", modules + File.pathSeparator + classes, "-m", "journal/journal.Main");
            assertThat(output.lines()).isEqualTo(lines);
        }
        // The inspector's jar has no jackson-databind.
        String inspector =
                Path.of("../cli/target/serialised.jar").toAbsolutePath().toString();
        Files.writeString(folder.resolve("entry.json"), lines.get(0));
        Jdk.seventeen().tool(folder, "java", "-jar", inspector, "pack", "-s", "journal.log", "entry.json", "entry.bin");
        assertThat(Jdk.seventeen().tool(folder, "java", "-jar", inspector, "dump", "-c", "entry.bin"))
                .isEqualTo(lines.get(0));
    }

    @Test
    void oneJarUsesTheTypesOfAnother() throws Exception {
        buildAndRunTwoJars(Jdk.current());
    }

    /** This javac does not show a processor the type annotations in a class file. */
    @Test
    void oneJarUsesTheTypesOfAnotherOnJava17() throws Exception {
        buildAndRunTwoJars(Jdk.seventeen());
    }

    private void buildAndRunTwoJars(Jdk jdk) throws Exception {
        Path library = jar(jdk, "library", Jdk.path(RUNTIME));
        Path application = jar(jdk, "application", Jdk.path(RUNTIME, library));

        String output = jdk.tool(folder, "java", "-cp", Jdk.path(RUNTIME, library, application), "application.Main");

        assertThat(output.lines())
                .containsExactly(
                        "Ann null",
                        "Bo Peep, 7",
                        "round trip: true",
                        "the library reads its part: true",
                        "the generic layer agrees: true");
    }

    private Path jar(Jdk jdk, String consumer, String classPath) throws Exception {
        Path classes = folder.resolve(consumer);
        Path jar = folder.resolve(consumer + ".jar");
        jdk.compile(consumer, classes, "-cp", classPath);
        jdk.tool(folder, "jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    @Test
    void java17CompilesAndRunsAndAStalePointerIsHarmless() throws Exception {
        Jdk old = Jdk.seventeen();
        Path classes = folder.resolve("classes");
        old.compile("java17", classes, "-cp", Jdk.path(RUNTIME));
        String classPath = Jdk.path(RUNTIME, classes);

        assertThat(old.tool(folder, "java", "-cp", classPath, "Main", "old.bin").lines())
                .containsExactly("Java 17", "open: 5000050000", "closed: 5000050000");
        assertThat(Jdk.current()
                        .tool(folder, "java", "-cp", classPath, "Main", "new.bin")
                        .lines())
                .containsExactly(
                        "Java " + Runtime.version().feature(), "open: 5000050000", "closed: IllegalStateException");
        assertThat(folder.resolve("old.bin")).hasBinaryContent(Files.readAllBytes(folder.resolve("new.bin")));
    }
}
