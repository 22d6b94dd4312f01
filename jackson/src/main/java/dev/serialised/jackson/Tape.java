package dev.serialised.jackson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.serialised.buffer.Bytes;
import java.io.IOException;
import java.util.Arrays;

/**
 * The tokens of one JSON value, with their places in the text. Members may come in any order, and the bytes need them in
 * one, so nothing can be written before the value's end. Closing brackets are left out.
 */
final class Tape {
    // What each token holds. END is the end of a text, or else the first token after an array or object.
    private static final int ID = 0;
    private static final int LINE = 1;
    private static final int COLUMN = 2;
    private static final int START = 3;
    private static final int END = 4;
    private static final int WORDS = 5;

    private static final int NONE = -1;

    private final StringBuilder texts = new StringBuilder();
    private int[] words = new int[16 * WORDS];
    private int count;

    private Tape() {}

    static Tape read(JsonParser parser) throws IOException {
        Tape tape = new Tape();
        // Until an array or object closes, its END leads to the one around it.
        int open = NONE;
        for (JsonToken token = parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken();
                ;
                token = parser.nextToken()) {
            if (token == null || (open == NONE && !token.isStructStart() && !token.isScalarValue())) {
                throw fault(
                        "expected a value, found " + (token == null ? "the end of the text" : token),
                        parser.currentLocation());
            } else if (token.isStructStart()) {
                tape.add(token, parser.currentTokenLocation(), NONE, open);
                open = tape.count - 1;
            } else if (token.isStructEnd()) {
                int end = open * WORDS + END;
                open = tape.words[end];
                tape.words[end] = tape.count;
            } else {
                int start = tape.texts.length();
                tape.texts.append(parser.getText());
                tape.add(token, parser.currentTokenLocation(), start, tape.texts.length());
            }
            if (open == NONE) {
                return tape;
            }
        }
    }

    static MalformedJsonException fault(String reason, JsonLocation place) {
        return new MalformedJsonException(reason, place.getLineNr(), place.getColumnNr(), "");
    }

    private void add(JsonToken token, JsonLocation place, int start, int end) {
        int at = count++ * WORDS;
        if (at + WORDS > words.length) {
            words = Arrays.copyOf(words, Bytes.arrayLength(words.length * 3L / 2));
        }
        words[at + ID] = token.id();
        words[at + LINE] = place.getLineNr();
        words[at + COLUMN] = place.getColumnNr();
        words[at + START] = start;
        words[at + END] = end;
    }

    /** One of the constants of {@code JsonTokenId}. */
    int id(int token) {
        return words[token * WORDS + ID];
    }

    /** The text of anything but an array or object. */
    String text(int token) {
        return texts.substring(words[token * WORDS + START], words[token * WORDS + END]);
    }

    /** The first token after the value that starts at this one. */
    int after(int token) {
        return words[token * WORDS + START] == NONE ? words[token * WORDS + END] : token + 1;
    }

    MalformedJsonException fault(String reason, int token, String path) {
        return new MalformedJsonException(reason, words[token * WORDS + LINE], words[token * WORDS + COLUMN], path);
    }
}
