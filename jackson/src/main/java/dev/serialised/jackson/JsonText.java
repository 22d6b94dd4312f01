package dev.serialised.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.serialised.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import java.util.Objects;

/** Decodes and parses a whole document. */
final class JsonText {
    /** A tape of this many characters still fits its arrays. */
    private static final int MOST_CHARS = 500_000_000;

    /** Jackson's other limits protect code that recurses or converts numbers. Nothing that fills a tape does either. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(MOST_CHARS)
                    .maxNestingDepth(MOST_CHARS)
                    .maxStringLength(MOST_CHARS)
                    .maxNameLength(MOST_CHARS)
                    .maxNumberLength(MOST_CHARS)
                    .build())
            .build();

    private static final int SAMPLE_BYTES = 4;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private JsonText() {}

    /** Bytes that are no character become NUL. JSON allows that nowhere, so the parser fails at their line and column. */
    static Reader decoded(InputStream in) throws IOException {
        byte[] first = new byte[SAMPLE_BYTES];
        int count = in.readNBytes(first, 0, first.length);
        PushbackInputStream whole = new PushbackInputStream(in, SAMPLE_BYTES);
        whole.unread(first, 0, count);
        Charset charset = Charset.forName(encodingOf(HexFormat.of().formatHex(first, 0, count)));
        return new InputStreamReader(
                whole,
                charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\0"));
    }

    /** JSON starts with a byte-order mark or an ASCII character, whose zeros then show the encoding. */
    private static String encodingOf(String hex) {
        if (hex.startsWith("0000")) {
            return "UTF-32BE";
        } else if (hex.matches("(fffe|..00)0000")) {
            return "UTF-32LE";
        } else if (hex.matches("(feff|00).*")) {
            return "UTF-16BE";
        }
        return hex.matches("(fffe|..00).*") ? "UTF-16LE" : "UTF-8";
    }

    static Tape parse(Reader text) throws IOException {
        PushbackReader unmarked = new PushbackReader(text);
        int first = unmarked.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            unmarked.unread(first);
        }
        try (JsonParser parser = FACTORY.createParser(unmarked)) {
            try {
                Tape tape = Tape.read(parser);
                if (parser.nextToken() != null) {
                    throw Tape.fault(
                            "expected the end of the text after one value, found more", parser.currentTokenLocation());
                }
                return tape;
            } catch (JsonProcessingException syntax) {
                JsonLocation place = Objects.requireNonNullElse(syntax.getLocation(), parser.currentLocation());
                throw Tape.fault("not JSON: " + reason(String.valueOf(syntax.getOriginalMessage())), place);
            }
        }
    }

    /** Jackson's words, without its advice about settings that the user cannot reach. */
    private static String reason(String message) {
        if (message.contains("code 0)")) {
            return "found a NUL, or bytes that are no character. If the file is in a legacy encoding, save it as UTF-8";
        }
        return Text.escaped(message.replaceAll("\\[Source: .*?; (line: [^]]*)]", "$1")
                .replaceAll(" \\(not recognized as one since .*|: enable `.*|, from `[^`]*`", ""));
    }
}
