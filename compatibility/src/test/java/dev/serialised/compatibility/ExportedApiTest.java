package dev.serialised.compatibility;

import static dev.serialised.compatibility.Version.RELEASED;
import static dev.serialised.compatibility.Version.TODAY;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Today's API is compatible with the released one, in binary and in source. */
class ExportedApiTest {
    @Test
    void theRuntimeExportsWhatItDid() {
        assertThat(exports(TODAY)).containsAll(exports(RELEASED));
    }

    @Test
    void theRuntime() throws IOException {
        Set<String> exported = exports(RELEASED);
        assertCompatible(RELEASED.runtime(), TODAY.runtime(), type -> exported.contains(type.getPackageName()));
    }

    @Test
    void theKafkaSerdes() throws IOException {
        assertCompatible(RELEASED.kafka(), TODAY.kafka(), type -> true);
    }

    @Test
    void theProcessor() throws IOException {
        assertCompatible(
                RELEASED.processor(),
                TODAY.processor(),
                type -> type.getName().equals("dev.serialised.processor.SerialisedProcessor"));
    }

    /** A generated class with an underscore in its name is only for other generated code. */
    @Test
    void theGeneratedClasses() throws IOException {
        assertCompatible(
                Build.of("library", RELEASED).jar(),
                Build.of("library", TODAY).jar(),
                type -> !type.getName().contains("_"));
    }

    private static void assertCompatible(Path released, Path today, Predicate<Class<?>> offered) throws IOException {
        try (URLClassLoader before = Jars.loader(Jars.join(List.of(released), RELEASED.classPath()));
                URLClassLoader after = Jars.loader(Jars.join(List.of(today), TODAY.classPath()))) {
            List<Class<?>> api = publicTypes(released, before).filter(offered).toList();
            assertThat(api).isNotEmpty();

            List<String> breaks = new ArrayList<>(DeclaredMembers.breaks(released, today, api));
            api.forEach(type -> breaks.addAll(Hierarchy.breaks(type, after)));
            assertThat(breaks)
                    .withFailMessage("The released API is broken:%n%s", String.join("\n", breaks))
                    .isEmpty();
        }
    }

    private static Stream<Class<?>> publicTypes(Path jar, ClassLoader loader) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream().map(JarEntry::getName).toList().stream()
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .<Class<?>>map(name -> Hierarchy.find(name, loader).orElseThrow())
                    .filter(Hierarchy::isVisible);
        }
    }

    private static Set<String> exports(Version version) {
        return ModuleFinder.of(version.runtime()).find("dev.serialised").orElseThrow().descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(toSet());
    }
}
