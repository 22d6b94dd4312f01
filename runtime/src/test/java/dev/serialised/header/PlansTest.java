package dev.serialised.header;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.buffer.Bytes;
import dev.serialised.evolution.Plan;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlansTest {
    private final Form<?, ?> reader = Form.of(GenericSerialiser.codec(version("Today")));
    private final Headers headers = new Headers(reader.schema());

    private static Schema version(String name) {
        return Schema.of(Definition.ofRecord(name, Component.of(name, Scalar.STRING)));
    }

    private Plan planFor(Schema stored, Header header, String text) {
        byte[] message = GenericSerialiser.codec(stored).toBytes(GenericValue.of("", text), header);
        return headers.planFor(HeaderParser.parse(Bytes.of(message)), List.of(stored), reader);
    }

    @ParameterizedTest
    @EnumSource(names = {"NAMED", "FINGERPRINT"})
    void hundredsOfVersionsAreRememberedWhateverTheirBodies(Header header) {
        List<Schema> versions =
                IntStream.range(0, 500).mapToObj(index -> version("V" + index)).toList();
        List<Plan> plans =
                versions.stream().map(each -> planFor(each, header, "")).toList();

        assertThat(plans).map(Plan::stored).isEqualTo(versions);
        assertThat(versions).map(each -> planFor(each, header, "longer")).isEqualTo(plans);
    }

    @ParameterizedTest
    @CsvSource({"1100, 1", "40, 60000"})
    void manyOrLargeSchemasPushOutTheOldest(int count, int lengthOfNames) {
        Plan first = planFor(version("First"), Header.NAMED, "");
        IntStream.range(0, count)
                .forEach(index -> planFor(version("V".repeat(lengthOfNames) + index), Header.NAMED, ""));

        assertThat(planFor(version("First"), Header.NAMED, "")).isNotSameAs(first);
    }
}
