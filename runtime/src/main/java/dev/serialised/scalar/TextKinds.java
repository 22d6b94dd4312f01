package dev.serialised.scalar;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.support.Text;
import java.net.URI;
import java.net.URISyntaxException;

/** The scalars that are stored as UTF-8, and ordered by its bytes. */
final class TextKinds {
    private TextKinds() {}

    static final class OfString extends ScalarKind<String> {
        static final ScalarKind<String> KIND = new OfString();

        private OfString() {
            super(String.class);
        }

        @Override
        public String read(Bytes bytes, long start, long end) {
            return bytes.getString(start, end);
        }

        @Override
        public void check(Bytes bytes, long start, long end) {
            bytes.checkString(start, end);
        }

        @Override
        public void write(Output out, String value) {
            out.putString(value);
        }

        /** {@code compareTo} is faster, but puts surrogates before U+E000. */
        @Override
        public int compare(String left, String right) {
            int common = Math.min(left.length(), right.length());
            for (int i = 0; i < common; i++) {
                if (left.charAt(i) != right.charAt(i)) {
                    return rank(left.charAt(i)) - rank(right.charAt(i));
                }
            }
            return left.length() - right.length();
        }

        private static int rank(char unit) {
            return Character.isSurrogate(unit) ? unit + 0x10000 : unit;
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            return bytes.compare(start, end, other, otherStart, otherEnd);
        }

        @Override
        String parse(String literal) {
            return literal;
        }
    }

    static final class OfUri extends ScalarKind<URI> {
        static final ScalarKind<URI> KIND = new OfUri();

        private OfUri() {
            super(URI.class);
        }

        @Override
        public URI read(Bytes bytes, long start, long end) {
            String text = bytes.getString(start, end);
            try {
                return new URI(text);
            } catch (URISyntaxException | NumberFormatException invalid) {
                throw bytes.malformed(start, "expected a URI, found \"" + Text.name(text) + "\"");
            }
        }

        @Override
        public void write(Output out, URI value) {
            out.putString(value.toString());
        }

        @Override
        public int compare(URI left, URI right) {
            return OfString.KIND.compare(left.toString(), right.toString());
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            return bytes.compare(start, end, other, otherStart, otherEnd);
        }

        @Override
        URI parse(String literal) {
            return URI.create(literal);
        }
    }
}
