package dev.serialised.cli;

import dev.serialised.support.Text;

/** Makes untrusted text harmless. */
final class Escapes {
    private Escapes() {}

    static String forTerminal(String text) {
        return Text.escaped(text);
    }

    /**
     * A string literal. The compiler replaces Unicode escapes before it reads literals, so quotes and line ends need
     * escapes of the other kind, and doubling each backslash keeps the text from starting one.
     */
    static String javaLiteral(String text) {
        String quoted = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return '"' + forTerminal(quoted) + '"';
    }
}
