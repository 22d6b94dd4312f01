package dev.serialised.compatibility;

import dev.serialised.Codec;
import dev.serialised.kafka.SerialisedSerde;
import dev.serialised.processor.SerialisedProcessor;
import java.nio.file.Path;
import java.util.List;

/** The library's jars, as released or as they are today. */
record Version(String name, Path runtime, Path processor, Path kafka) {
    private static final Path RELEASE_DIRECTORY = Path.of(System.getProperty("release.directory"));

    static final Version RELEASED = new Version(
            "released",
            RELEASE_DIRECTORY.resolve("runtime.jar"),
            RELEASE_DIRECTORY.resolve("processor.jar"),
            RELEASE_DIRECTORY.resolve("kafka.jar"));

    static final Version TODAY = new Version(
            "today",
            Jars.holding(Codec.class),
            Jars.holding(SerialisedProcessor.class),
            Jars.holding(SerialisedSerde.class));

    /** These jars, and then the other libraries. Before it is packaged, the processor needs its JavaPoet from there. */
    List<Path> classPath() {
        return Jars.join(List.of(runtime, processor, kafka), Jars.ofOtherProjects());
    }

    @Override
    public String toString() {
        return name;
    }
}
