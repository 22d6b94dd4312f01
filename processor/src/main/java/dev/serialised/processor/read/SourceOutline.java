package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/**
 * What the element API does not say of a source file. Each type is given by its nested simple names.
 *
 * @param types the types that it declares, in order
 * @param withClause those that have a {@code permits} clause
 */
record SourceOutline(List<List<String>> types, Set<List<String>> withClause) {
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "//[^\\n\\r]*+|/\\*.*?\\*/|\"\"\"(?:[^\\\\\"]++|\\\\.|\"(?!\"\"))*+\"\"\"|\"(?:[^\\\\\"]++|\\\\.)*+\"|'(?:[^\\\\']|\\\\.)++'",
            Pattern.DOTALL);
    /** A doubled backslash is matched too, since it starts no escape. */
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:\\\\|u++(\\p{XDigit}{4}))");

    private static final Pattern TOKEN = Pattern.compile("\\p{javaJavaIdentifierPart}++|[{}().,;=]");
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    /** Empty if the file cannot be read, or the type is not to be seen in it. */
    static Optional<SourceOutline> of(JavaFileObject file, TypeElement type) {
        try {
            return Optional.of(scan(file.getCharContent(true))).filter(outline -> outline.indexOf(type) >= 0);
        } catch (IOException | UnsupportedOperationException unreadable) {
            return Optional.empty();
        }
    }

    /** Negative if the type is not in this file. */
    int indexOf(TypeElement type) {
        return types.indexOf(ClassName.get(type).simpleNames());
    }

    boolean hasPermitsClause(TypeElement type) {
        return withClause.contains(ClassName.get(type).simpleNames());
    }

    private static String unescaped(CharSequence source) {
        return UNICODE_ESCAPE
                .matcher(source)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group()
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Follows braces. One that opens no type's body has the empty name. */
    private static SourceOutline scan(CharSequence source) {
        Matcher tokens =
                TOKEN.matcher(COMMENT_OR_LITERAL.matcher(unescaped(source)).replaceAll(" "));
        List<List<String>> types = new ArrayList<>();
        Set<List<String>> withClause = new HashSet<>();
        List<String> open = new ArrayList<>();
        String previous = "";
        String declared = "";
        boolean permits = false;
        int parentheses = 0;
        while (tokens.find()) {
            String token = tokens.group();
            if (token.equals("(") || token.equals(")")) {
                parentheses += token.equals("(") ? 1 : -1;
            } else if (parentheses > 0) {
                continue;
            } else if (token.equals("{")) {
                open.add(declared);
                types.add(List.copyOf(open));
                if (permits) {
                    withClause.add(List.copyOf(open));
                }
                declared = "";
                permits = false;
            } else if (token.equals("}") && !open.isEmpty()) {
                open.remove(open.size() - 1);
            } else if (TYPE_KEYWORDS.contains(previous) && !token.equals(".")) {
                // Before a dot, "record" and "permits" are names of packages.
                declared = token;
                permits = false;
            } else if (previous.equals("permits") && !token.equals(".")) {
                permits = true;
            }
            previous = token;
        }
        return new SourceOutline(types, withClause);
    }
}
