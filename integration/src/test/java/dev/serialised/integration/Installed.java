package dev.serialised.integration;

import java.nio.file.Path;

/** An artifact in the repository that the build installs into, under {@code target}. */
enum Installed {
    RUNTIME("serialised-runtime"),
    PROCESSOR("serialised-processor"),
    JACKSON("serialised-jackson"),
    LOG("serialised-log");

    static final Path REPOSITORY = Path.of(System.getProperty("consumers.repository"));
    static final String VERSION = System.getProperty("consumers.version");

    private final String artifactId;

    Installed(String artifactId) {
        this.artifactId = artifactId;
    }

    Path jar() {
        return file(".jar");
    }

    Path file(String ending) {
        return REPOSITORY.resolve(
                Path.of("dev", "serialised", artifactId, VERSION, artifactId + "-" + VERSION + ending));
    }
}
