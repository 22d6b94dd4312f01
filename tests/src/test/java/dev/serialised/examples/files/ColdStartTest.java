package dev.serialised.examples.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.Serialised;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first lambda, joined string or record's {@code equals} costs a new JVM about as much as dozens of classes. */
class ColdStartTest {
    enum Line {
        RED,
        GREEN
    }

    @Serialised
    record Station(
            String name,
            Set<Line> lines,
            Optional<Integer> opened,
            @Nullable String note,
            List<Integer> platforms) {}

    @Serialised
    record Network(List<String> route, Map<String, Station> stations) {}

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(names = {"NAMED", "FINGERPRINT"})
    void theFirstAnswerLinksNoDynamicCallSite(Header header) throws Exception {
        Station station = new Station("Harbour", Set.of(Line.GREEN), Optional.of(1904), null, List.of(1, 2));
        Network network = new Network(List.of("HBR"), Map.of("HBR", station));
        Path file = Files.write(directory.resolve("network"), ColdStartTestNetworkSerialiser.toBytes(network, header));

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+load::none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstAnswer.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader(UTF_8).lines().toList();

        assertThat(process.waitFor()).isZero();
        assertThat(lines.stream().dropWhile(line -> !line.startsWith(FirstAnswer.class.getName())))
                .contains("Harbour")
                .noneMatch(line -> line.matches(".*(StringConcatFactory|\\$\\$Lambda|ObjectMethods).*"));
    }

    static final class FirstAnswer {
        public static void main(String[] arguments) throws IOException {
            ColdStartTestNetworkPointer network = ColdStartTestNetworkPointer.read(Path.of(arguments[0]));
            System.out.println(network.stations().get(network.route().get(0)).name());
        }
    }
}
