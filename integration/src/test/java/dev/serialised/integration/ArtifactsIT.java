package dev.serialised.integration;

import static dev.serialised.integration.Jars.entries;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is inside the installed artifacts. */
class ArtifactsIT {
    @ParameterizedTest
    @CsvSource({
        "RUNTIME, dev/serialised/Pointer",
        "PROCESSOR, dev/serialised/processor/SerialisedProcessor",
        "JACKSON, dev/serialised/jackson/JsonPacker",
        "LOG, dev/serialised/log/ValueLog"
    })
    void eachHasSourcesAndJavadoc(Installed artifact, String type) throws IOException {
        assertThat(entries(artifact.jar()).keySet()).contains(type + ".class");
        assertThat(entries(artifact.file("-sources.jar")).keySet()).contains(type + ".java");
        assertThat(entries(artifact.file("-javadoc.jar")).keySet())
                .contains("index.html")
                .anyMatch(name -> name.endsWith(type + ".html"));
    }

    @Test
    void javaPoetIsRelocated() throws IOException {
        Map<String, String> entries = entries(Installed.PROCESSOR.jar());

        assertThat(entries.keySet())
                .contains("dev/serialised/processor/shaded/javapoet/JavaFile.class")
                .filteredOn(name -> name.endsWith(".class"))
                .allMatch(name -> name.startsWith("dev/serialised/processor/"))
                .noneMatch(name -> entries.get(name).contains("com/palantir"));
        assertThat(Files.readString(Installed.PROCESSOR.file(".pom")))
                .doesNotContain("<artifactId>javapoet</artifactId>");
    }

    @Test
    void theProcessorDoesNotDeclareItselfIncrementalToGradle() throws IOException {
        assertThat(entries(Installed.PROCESSOR.jar()))
                .containsKey("META-INF/services/javax.annotation.processing.Processor")
                .doesNotContainKey("META-INF/gradle/incremental.annotation.processors");
    }
}
