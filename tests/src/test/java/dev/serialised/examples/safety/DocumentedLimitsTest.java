package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.schema.Limits;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DocumentedLimitsTest {
    private static final Pattern ROW = Pattern.compile("^\\| `([A-Z_]+)` \\| ([\\d,]+) \\|", Pattern.MULTILINE);

    @Test
    void theManualStatesEveryLimitAsTheCodeHasIt() throws Exception {
        Map<String, Object> actual = new TreeMap<>();
        for (Field limit : Limits.class.getFields()) {
            actual.put(limit.getName(), limit.get(null));
        }
        Map<String, Object> documented = ROW.matcher(Files.readString(Path.of("../docs/safety.md")))
                .results()
                .collect(Collectors.toMap(
                        row -> row.group(1), row -> Integer.valueOf(row.group(2).replace(",", ""))));

        assertThat(documented).isEqualTo(actual);
    }
}
