package dev.serialised;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** The table of packages in the architecture page is the rule, and the class files must follow it. */
class PackagesTest {
    private static final Pattern UNEXPORTED_ROW = Pattern.compile("(?m)^\\| `([a-z]+)` \\|.*\\| no \\|$");
    private static final Pattern USE = Pattern.compile("dev\\.serialised\\.([a-z]+) +-> dev\\.serialised\\.([a-z]+) ");

    private static List<String> unexportedFromTheBottom() throws IOException {
        return UNEXPORTED_ROW
                .matcher(Files.readString(Path.of("../docs/architecture.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
    }

    @Test
    void theTableHasEveryUnexportedPackage() throws IOException {
        ModuleDescriptor module = ModuleFinder.of(Path.of("target/classes"))
                .find("dev.serialised")
                .orElseThrow()
                .descriptor();
        Set<String> unexported = new HashSet<>(module.packages());
        module.exports().stream().filter(each -> !each.isQualified()).forEach(each -> unexported.remove(each.source()));

        assertThat(unexportedFromTheBottom())
                .map(name -> "dev.serialised." + name)
                .containsExactlyInAnyOrderElementsOf(unexported);
    }

    @Test
    void anUnexportedPackageUsesNoneThatIsListedAfterIt() throws IOException {
        List<String> order = unexportedFromTheBottom();
        StringWriter output = new StringWriter();
        PrintWriter printer = new PrintWriter(output);
        String[] packages = order.stream()
                .map(name -> "target/classes/dev/serialised/" + name)
                .toArray(String[]::new);
        ToolProvider.findFirst("jdeps").orElseThrow().run(printer, printer, packages);
        List<MatchResult> uses = USE.matcher(output.toString()).results().toList();

        assertThat(uses).hasSizeGreaterThan(order.size());
        assertThat(uses.stream()
                        .filter(use -> order.indexOf(use.group(1)) < order.indexOf(use.group(2)))
                        .map(MatchResult::group))
                .isEmpty();
    }
}
