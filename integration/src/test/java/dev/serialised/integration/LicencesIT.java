package dev.serialised.integration;

import static dev.serialised.integration.Jars.entries;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A jar that bundles a library carries that library's licence and notice. */
class LicencesIT {
    private static final Path INSPECTOR = Path.of("../cli/target/serialised.jar");
    private static final String THIRD_PARTY = "META-INF/third-party/";
    private static final Pattern LIBRARY_AND_CLASSES = Pattern.compile("(?m)^(\\S+): (\\S+/)$");
    private static final Pattern LEGAL_FILE = Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice|copying)[^/]*");

    static List<Path> bundlingJars() {
        return List.of(Installed.PROCESSOR.jar(), INSPECTOR);
    }

    @ParameterizedTest
    @MethodSource("bundlingJars")
    void everyBundledClassHasALicenceAndANotice(Path jar) throws IOException {
        Map<String, String> entries = entries(jar);
        Map<String, String> libraries = libraries(entries);
        List<String> bundled = entries.keySet().stream()
                .filter(name -> name.endsWith(".class"))
                .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
                .filter(name -> !name.startsWith("dev/serialised/") || name.contains("/shaded/"))
                .toList();

        assertThat(bundled)
                .filteredOn(name -> libraries.values().stream().noneMatch(name::startsWith))
                .as("classes of a library that %sREADME does not list", THIRD_PARTY)
                .isEmpty();
        assertThat(libraries).isNotEmpty().allSatisfy((library, classes) -> {
            assertThat(bundled).anyMatch(name -> name.startsWith(classes));
            assertThat(entries.get(THIRD_PARTY + library + "/LICENSE"))
                    .as("its licence")
                    .isNotBlank();
            assertThat(entries.get(THIRD_PARTY + library + "/NOTICE"))
                    .as("its notice")
                    .contains("Copyright");
        });
    }

    @ParameterizedTest
    @MethodSource("bundlingJars")
    void noLicencePassesForThatOfTheWholeJar(Path jar) throws IOException {
        assertThat(entries(jar).keySet()).noneMatch(LEGAL_FILE.asMatchPredicate());
    }

    @Test
    void theInspectorKeepsEveryLegalFileOfItsLibraries() throws IOException {
        Map<String, String> entries = entries(INSPECTOR);
        int kept = 0;
        for (String library : libraries(entries).keySet()) {
            for (var own : entries(Jars.onClassPath(library)).entrySet()) {
                if (LEGAL_FILE.matcher(own.getKey()).matches()) {
                    String name = THIRD_PARTY + library + "/" + own.getKey().replace("META-INF/", "");
                    assertThat(entries.get(name)).as(name).isEqualTo(own.getValue());
                    kept++;
                }
            }
        }
        assertThat(kept).isPositive();
    }

    /** Each library's artifact name, and the folder of its classes. */
    private static Map<String, String> libraries(Map<String, String> entries) {
        return LIBRARY_AND_CLASSES
                .matcher(entries.getOrDefault(THIRD_PARTY + "README", ""))
                .results()
                .collect(toMap(line -> line.group(1), line -> line.group(2)));
    }
}
