package dev.serialised.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.generic.GenericPointer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModuleTest {
    record Envelope(String from, CompactPointer order, List<PaymentPointer> refunds) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Sparse(List<String> none, List<String> some) {}

    private final ObjectMapper mapper = new ObjectMapper()
            .findAndRegisterModules()
            .registerModule(new SerialisedModule()
                    .reading(CompactPointer.class, CompactSerialiser.CODEC)
                    .reading(PaymentPointer.class, PaymentSerialiser.CODEC));

    private final CompactPointer order = CompactSerialiser.serialise(Shop.COMPACT);

    @Test
    void writesAPointerOfEitherLayout() throws IOException {
        for (Pointer<?> pointer :
                List.of(order, PlainSerialiser.serialise(Shop.PLAIN), GenericPointer.from(order.toBytes()))) {
            assertThat(mapper.writeValueAsString(pointer)).isEqualTo(Shop.JSON);
        }
    }

    @Test
    void isFoundOnTheClassPath() throws IOException {
        assertThat(new ObjectMapper().findAndRegisterModules().writeValueAsString(order))
                .isEqualTo(Shop.JSON);
    }

    @Test
    void writesPartsAndViews() throws IOException {
        VectorsPointer vectors = VectorsSerialiser.serialise(
                new Shop.Vectors(new float[] {0.1f, Float.NaN}, new String[] {"x"}, Optional.of(Optional.empty())));
        List<Object> parts = List.of(
                order.lines().get(1),
                order.stock(),
                order.bins(),
                order.tags(),
                order.payment(),
                order.noteUtf8(),
                vectors.floats(),
                vectors.names(),
                vectors);
        assertThat(mapper.writeValueAsString(parts)).isEqualTo("""
                [{"sku":"B","count":1},{"A":10,"B":0},[{"key":3,"value":"top"}],["new","sale"],\
                {"@type":"Card","digits":"4242"},"a\\"b",[0.1,"NaN"],["x"],{"floats":[0.1,"NaN"],"names":["x"],"level":[null]}]""");
    }

    @Test
    void anEmptyViewCountsAsEmpty() throws IOException {
        var codec = Codecs.list(Codecs.STRING);
        assertThat(mapper.writeValueAsString(new Sparse(codec.serialise(List.of()), codec.serialise(List.of("")))))
                .isEqualTo("{\"some\":[\"\"]}");
    }

    @Test
    void streamsALongString() throws IOException {
        String text = "é€😀\"\n".repeat(30_000);
        LinePointer line = LineSerialiser.serialise(new Shop.Line(text, 1));
        assertThat(mapper.readTree(mapper.writeValueAsBytes(line)).get("sku").asText())
                .isEqualTo(text);
        assertThat(mapper.readTree(mapper.writeValueAsString(line)).get("sku").asText())
                .isEqualTo(text);
        assertThat(mapper.valueToTree(line).get("sku").asText()).isEqualTo(text);
    }

    @Test
    void readsPointersInsideOtherObjects() throws IOException {
        Envelope sent = new Envelope("Ann", order, List.of(order.payment()));
        assertThat(mapper.readValue(mapper.writeValueAsBytes(sent), Envelope.class))
                .isEqualTo(sent);
        assertThat(mapper.treeToValue(mapper.valueToTree(sent), Envelope.class)).isEqualTo(sent);
    }

    @Test
    void aMismatchIsJacksonsOwnException() {
        assertThatThrownBy(() -> mapper.readValue("{\"refunds\": [\n{\"@type\": \"Card\"}]}", Envelope.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasCauseInstanceOf(MalformedJsonException.class)
                .hasMessageContaining("\"digits\" is missing (at line 2, column 1, in Payment)");
    }

    @Test
    void damagedBytesFailWithTheirPath() {
        byte[] bytes = order.toBytes(Header.FINGERPRINT);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("4242")] = (byte) 0xff;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> mapper.writeValue(out, CompactPointer.from(bytes)))
                .hasRootCauseInstanceOf(MalformedDataException.class)
                .hasMessageContaining("in Compact.payment.digits");
        assertThat(out.toString(UTF_8)).doesNotEndWith("}");
    }

    @Test
    void theMappersLimitOnNestingApplies() {
        Shop.Nest nest = new Shop.Nest(Set.of());
        for (int i = 0; i < 501; i++) {
            nest = new Shop.Nest(Set.of(nest));
        }
        NestPointer deep = NestSerialiser.serialise(nest);
        assertThatThrownBy(() -> mapper.writeValueAsString(deep)).isInstanceOf(StreamConstraintsException.class);
    }
}
