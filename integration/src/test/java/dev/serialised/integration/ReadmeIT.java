package dev.serialised.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The README's set-ups build the README's program. */
@DisabledOnOs(OS.WINDOWS)
class ReadmeIT {
    private final Jdk jdk = Jdk.current();

    @TempDir
    Path project;

    @Test
    void theMavenSetUpWorks() throws Exception {
        writeProgram(Files.createDirectories(project.resolve("src/main/java")));
        Files.writeString(project.resolve("pom.xml"), pomAround(block("### Maven", "xml")));

        jdk.run(
                project,
                List.of(
                        System.getProperty("consumers.mavenHome") + "/bin/mvn",
                        "--batch-mode",
                        "--no-transfer-progress",
                        "-Dmaven.repo.local=" + Installed.REPOSITORY,
                        "compile"));

        String classPath = Jdk.path(Installed.RUNTIME.jar(), project.resolve("target/classes"));
        assertThat(jdk.tool(project, "java", "-cp", classPath, "Tree")).isEqualTo("42\n3");
    }

    @Test
    void theJavacCommandsWorkAsWritten() throws Exception {
        writeProgram(project);
        for (Installed artifact : Installed.values()) {
            Files.copy(artifact.jar(), project.resolve(artifact.jar().getFileName()));
        }

        assertThat(jdk.run(project, List.of("sh", "-ec", block("### javac", "sh"))))
                .isEqualTo("42\n3");
    }

    @Test
    void theGradleSetUpNamesTheInstalledArtifacts() throws Exception {
        assertThat(block("### Gradle", "kotlin"))
                .contains("implementation(\"dev.serialised:serialised-runtime:" + Installed.VERSION + "\")")
                .contains("annotationProcessor(\"dev.serialised:serialised-processor:" + Installed.VERSION + "\")");
    }

    /** Plugins that the enclosing build has downloaded are copied from its repository, which may lack checksums. */
    private static String pomAround(String snippet) {
        Path outerRepository = Path.of(System.getProperty("consumers.outerRepository"));
        return """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId>
              <artifactId>tree</artifactId>
              <version>1</version>
              <pluginRepositories>
                <pluginRepository>
                  <id>downloaded</id>
                  <url>%s</url>
                  <releases><checksumPolicy>ignore</checksumPolicy></releases>
                </pluginRepository>
              </pluginRepositories>
              %s
            </project>
            """.formatted(outerRepository.toUri(), snippet);
    }

    private static void writeProgram(Path folder) throws IOException {
        Files.writeString(folder.resolve("Tree.java"), block("# Serialised", "java"));
    }

    /** The first block in this language after the heading. */
    private static String block(String heading, String language) throws IOException {
        Matcher block = Pattern.compile("(?ms)^" + heading + "$.*?^```" + language + "$(.*?)^```$")
                .matcher(Files.readString(Path.of("../README.md")));
        assertThat(block.find()).as("a block of %s after %s", language, heading).isTrue();
        return block.group(1);
    }
}
