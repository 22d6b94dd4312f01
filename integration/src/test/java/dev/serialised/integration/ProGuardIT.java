package dev.serialised.integration;

import static dev.serialised.integration.Jars.entries;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application that is shrunk, optimised and obfuscated together with the runtime works, on the same data. */
class ProGuardIT {
    private static final Path RUNTIME = Installed.RUNTIME.jar();
    private static final List<String> OUTPUT = List.of(
            "USED [FINE, USED] 4.50",
            "3 FINE 6",
            "sizes: 508",
            "edited: 4",
            "Optional[2030-01-02]",
            "Pair[first=USED, second=CHF]",
            "Pair[first=FINE, second=CHF]",
            "{CHF=4.50}",
            "Summary[grade=USED, total=3, note=none]");

    @TempDir
    Path folder;

    @Test
    void theShrunkAndTheWholeApplicationReadEachOthersFiles() throws Exception {
        // ProGuard reads the JDK's classes from its jmods folder, which later JDKs may lack.
        Jdk old = Jdk.seventeen();
        Path classes = folder.resolve("classes");
        old.compile("shrunk", classes, "-cp", Jdk.path(RUNTIME));
        String whole = Jdk.path(RUNTIME, classes);
        Path shrunk = shrink(old);
        assertThat(entries(shrunk).keySet())
                .filteredOn(name -> name.matches("(dev|stock)/.*[A-Z][a-z]{3}.*\\.class"))
                .as("classes that keep their names")
                .containsExactly("stock/Main.class");

        assertThat(run(old, whole, "whole", "whole")).isEqualTo(OUTPUT);
        // The two map files in different ways.
        for (Jdk jdk : List.of(old, Jdk.current())) {
            assertThat(run(jdk, shrunk.toString(), "shrunk", "whole")).isEqualTo(OUTPUT);
        }
        assertThat(run(old, whole, "whole", "shrunk")).isEqualTo(OUTPUT);
        for (String file : List.of("stock.bin", "message.bin", "pair-message.bin")) {
            assertThat(folder.resolve("shrunk").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
        }
    }

    private Path shrink(Jdk jdk) throws Exception {
        Files.writeString(
                folder.resolve("runtime.pro"), entries(RUNTIME).get("META-INF/proguard/serialised-runtime.pro"));
        Files.writeString(folder.resolve("application.pro"), """
            -injars classes
            -injars '%s'
            -outjars shrunk.jar
            -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
            -include runtime.pro
            -keep class stock.Main { public static void main(java.lang.String[]); }
            """.formatted(RUNTIME));
        String testClassPath = System.getProperty("java.class.path");
        jdk.tool(folder, "java", "-cp", testClassPath, "proguard.ProGuard", "@application.pro");
        return folder.resolve("shrunk.jar");
    }

    private List<String> run(Jdk jdk, String classPath, String writeTo, String readFrom) throws Exception {
        return jdk.tool(folder, "java", "-cp", classPath, "stock.Main", writeTo, readFrom)
                .lines()
                .toList();
    }
}
