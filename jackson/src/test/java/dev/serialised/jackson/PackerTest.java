package dev.serialised.jackson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.serialised.Codecs;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackerTest {
    private static final JsonPacker<PlainPointer> PLAIN = JsonPacker.of(PlainSerialiser.CODEC);
    private static final JsonPacker<CompactPointer> COMPACT = JsonPacker.of(CompactSerialiser.CODEC);
    private static final JsonPacker<LinePointer> LINE = JsonPacker.of(LineSerialiser.CODEC);

    private static MalformedJsonException faultOf(JsonPacker<?> packer, String json) {
        MalformedJsonException fault = catchThrowableOfType(MalformedJsonException.class, () -> packer.pack(json));
        assertThat(fault).as(json).isNotNull();
        return fault;
    }

    private static JsonPacker<GenericPointer> packerOf(Scalar scalar) {
        return JsonPacker.of(Schema.of(scalar, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {Shop.JSON, """
            {"id": 9007199254740993, "status": "PAID", "payment": {"digits": "4242", "@type": "Card"},
             "tags": ["sale", "new"], "bins": [{"value": "top", "key": 3}], "stock": {"B": 0, "A": 10},
             "lines": [{"count": 2, "sku": "A"}, {"sku": "B"}], "note": "a\\u0022b"}"""})
    void anyOrderGivesTheBytesOfGeneratedCode(String json) {
        assertThat(PLAIN.pack(json).toBytes()).isEqualTo(PlainSerialiser.toBytes(Shop.PLAIN));
        assertThat(COMPACT.pack(json).toBytes()).isEqualTo(CompactSerialiser.toBytes(Shop.COMPACT));
        assertThat(JsonPacker.of(CompactSerialiser.CODEC.schema()).pack(json).toBytes())
                .isEqualTo(CompactSerialiser.toBytes(Shop.COMPACT));
    }

    @Test
    void fillsInOptionalsAndDefaults() {
        assertThat(COMPACT.pack("{\"lines\":[],\"stock\":{},\"bins\":[],\"tags\":[],\"id\":1}")
                        .deserialise())
                .isEqualTo(new Shop.Compact(
                        null, List.of(), Map.of(), Map.of(), Set.of(), new Shop.Payment.Cash(), Shop.Status.OPEN, 1));
    }

    @Test
    void tellsNestedOptionalsAndTheirDefaultApart() {
        JsonPacker<VectorsPointer> packer = JsonPacker.of(VectorsSerialiser.CODEC);
        String start = "{\"floats\":[],\"names\":[]";
        assertThat(packer.pack(start + "}").level()).contains(Optional.of((short) 7));
        assertThat(packer.pack(start + ",\"level\":[1]}").level()).contains(Optional.of((short) 1));
        assertThat(packer.pack(start + ",\"level\":[null]}").level()).contains(Optional.empty());
        assertThat(packer.pack(start + ",\"level\":null}").level()).isEmpty();
        assertThat(faultOf(packer, start + ",\"level\":[]}")).hasMessageContaining("an array of one element");
        assertThat(faultOf(packer, start + ",\"level\":[1,2]}")).hasMessageContaining("an array of one element");
    }

    /** Each row replaces a piece of the sample. The fault must be reported where the ^ stands. */
    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            "count":2 -> ^"cuont":2 -> .lines[0].cuont -> "cuont" is no component of Line(sku, count)
            "count":2 -> ^"@type":"Line" -> .lines[0].@type -> "@type" is no component
            "count":2 -> "count":2,^"count":2 -> .lines[0].count -> "count" is repeated
            {"sku":"B", -> ^{ -> .lines[1] -> "sku" is missing
            "count":2 -> "count":^2147483648 -> .lines[0].count -> from -2147483648 to 2147483647, found 2147483648
            "count":2 -> "count":^null -> .lines[0].count -> found null
            "sku":"A" -> "sku":^1 -> .lines[0].sku -> expected a string, found 1
            "sku":"A" -> "sku":^"\\ud800" -> .lines[0].sku -> lone surrogate
            "B":0 -> ^"A":0 -> .stock["A"] -> the key A is repeated
            "B":0 -> "B":^[] -> .stock["B"] -> found an array
            "top"} -> "top"},^{"key":3.0,"value":""} -> .bins[1] -> the key 3 is repeated
            {"key":3, -> ^{ -> .bins[0] -> "key" is missing
            "sale" -> ^"new" -> .tags[1] -> the key new is repeated
            ["new","sale"] -> ^{} -> .tags -> expected an array, found an object
            "Card" -> ^"Cheque" -> .payment.@type -> a constructor of Payment (Cash, Card), found "Cheque"
            {"@type":"Card", -> ^{ -> .payment -> "@type" is missing
            "4242" -> "4242",^"@type":"Cash" -> .payment.@type -> "@type" is repeated
            "PAID" -> ^"paid" -> .status -> a constant of Status (OPEN, PAID), found "paid"
            """)
    void aFaultHasItsPathLineAndColumn(String piece, String replacement, String path, String reason) {
        String marked = Shop.JSON.replace(piece, replacement);
        for (JsonPacker<?> packer : List.of(PLAIN, COMPACT)) {
            MalformedJsonException fault = faultOf(packer, "\r\n\n" + marked.replace("^", ""));
            assertThat(fault).hasMessageContaining(reason);
            assertThat(fault.path()).isIn("Plain" + path, "Compact" + path);
            assertThat(List.of(fault.line(), fault.column())).containsExactly(3, marked.indexOf('^') + 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            BYTE -> -128 -> -128
            INT -> 2.0 -> 2
            INT -> 1e3 -> 1000
            LONG -> "-9223372036854775808" -> -9223372036854775808
            FLOAT -> 1.4E-45 -> 1.4E-45
            FLOAT -> 1.00000017881393432617187499 -> 1.0000001
            DOUBLE -> -0 -> -0.0
            DOUBLE -> 0e5 -> 0.0
            DOUBLE -> "-Infinity" -> -Infinity
            BIG_DECIMAL -> 1.50 -> 1.50
            BIG_INTEGER -> 123456789012345678901234567890 -> 123456789012345678901234567890
            ZONED_DATE_TIME -> "2020-10-25T02:30+01:00[Europe/Paris]" -> 2020-10-25T02:30+01:00[Europe/Paris]
            """)
    void takesAnyExactSpelling(Scalar type, String json, String value) {
        assertThat(packerOf(type).pack(json).deserialise())
                .isInstanceOf(type.javaType())
                .hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            BYTE -> 128
            SHORT -> -32769
            INT -> 1.5
            INT -> "1"
            INT -> 1e999999999
            INT -> 1e-999999999
            INT -> 1e99999999999
            LONG -> 9223372036854775808
            LONG -> "1e3"
            FLOAT -> 1e39
            FLOAT -> 1e-50
            DOUBLE -> -1e400
            DOUBLE -> "1.5"
            BOOLEAN -> "true"
            CHAR -> "ab"
            BIG_INTEGER -> 1.5
            BIG_DECIMAL -> []
            LOCAL_DATE -> "2023-02-29"
            UUID -> "1-1-1-1-1"
            URI -> "a b"
            """)
    void refusesWhatWouldChange(Scalar type, String json) {
        assertThat(faultOf(packerOf(type), json))
                .hasMessageContainingAll("found", "line 1, column 1, in " + type.javaName());
    }

    @Test
    void aNumberHasTheFormatsLimit() {
        BigInteger longest =
                BigInteger.ONE.shiftLeft(8 * Limits.NUMBER_BYTES - 1).negate();
        assertThat(packerOf(Scalar.BIG_INTEGER).pack(longest.toString()).deserialise())
                .isEqualTo(longest);
        assertThat(faultOf(packerOf(Scalar.BIG_INTEGER), longest + "0")).hasMessageContaining("limit");
        assertThat(faultOf(packerOf(Scalar.BIG_DECIMAL), "9".repeat(5_000_000))).hasMessageContaining("at most 160000");
    }

    @Test
    void keysInsideKeysHaveALimit() {
        JsonPacker<NestPointer> packer = JsonPacker.of(NestSerialiser.CODEC);
        IntFunction<String> nested = keys -> "{\"inner\":[".repeat(keys + 1) + "]}".repeat(keys + 1);
        assertThat(packer.pack(nested.apply(64)).inner()).hasSize(1);
        assertThat(faultOf(packer, nested.apply(65))).hasMessageContaining("more than 64 deep");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " ", "{", "[1,]", "{'sku':1}", "// c\n{}", "NaN", "{\"sku\":\"A\"} {}", "{\"sku\":\"A\"]"})
    void badSyntaxHasAPlaceAndNoAdviceAboutJackson(String json) {
        MalformedJsonException fault = faultOf(LINE, json);
        assertThat(fault.line()).isEqualTo(1);
        assertThat(fault.path()).isEmpty();
        assertThat(fault.getMessage()).doesNotContain("Feature", "Source", "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
    void findsTheEncodingWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(LINE.pack(new ByteArrayInputStream(
                                    (mark + "{\"sku\":\"é😀\"}").getBytes(Charset.forName(encoding))))
                            .sku())
                    .isEqualTo("é😀");
            assertThat(JsonPacker.of(Codecs.INT)
                            .pack(new ByteArrayInputStream((mark + "7").getBytes(Charset.forName(encoding)))))
                    .isEqualTo(7);
        }
    }

    @Test
    void aLegacyEncodingIsRefusedAtItsFirstOddByte() {
        assertThatThrownBy(() -> LINE.pack(new ByteArrayInputStream("{\n\"sku\":\"café\"}".getBytes(ISO_8859_1))))
                .isInstanceOf(MalformedJsonException.class)
                .hasMessageContainingAll("save it as UTF-8", "line 2, column 11");
    }

    @Test
    void takesValuesInTurnFromAParser() throws IOException {
        List<String> skus = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser("[{\"sku\":\"A\"},{\"sku\":\"B\"}]")) {
            parser.nextToken();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                skus.add(LINE.pack(parser).sku());
            }
            assertThatThrownBy(() -> LINE.pack(parser)).hasMessageContaining("expected a value, found END_ARRAY");
        }
        assertThat(skus).containsExactly("A", "B");
    }
}
