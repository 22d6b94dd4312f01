package dev.serialised.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One segment of a path such as {@code .lines[3].sku}. */
sealed interface PathSegment {
    /** {@code .name} or {@code ."any name"}. */
    record Name(String name) implements PathSegment {}

    /** {@code [3]}. */
    record Index(long index) implements PathSegment {}

    /** {@code ["text"]}. */
    record Key(String literal) implements PathSegment {}

    String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    Pattern SEGMENT = Pattern.compile("(?:^|\\.)(?:(?<name>[^.\\[\\]\"]+)|(?<quoted>" + QUOTED + "))"
            + "|\\.?\\[(?:(?<index>[0-9]{1,18})|(?<key>" + QUOTED + "))]");

    /** Reads a path. It may start with the name of the root's type, as the paths in error messages do. */
    static List<PathSegment> parse(String path, String rootName) {
        boolean named = path.equals(rootName) || path.startsWith(rootName + ".") || path.startsWith(rootName + "[");
        int at = named ? rootName.length() : path.equals(".") ? 1 : 0;
        Matcher matcher = SEGMENT.matcher(path).useAnchoringBounds(false);
        List<PathSegment> segments = new ArrayList<>();
        for (; at < path.length(); at = matcher.end()) {
            if (!matcher.region(at, path.length()).lookingAt()) {
                throw new Failure(
                        Exit.TROUBLE, "expected .name, [index] or [\"key\"] in the path, found " + path.substring(at));
            }
            segments.add(matched(matcher));
        }
        return segments;
    }

    /** A segment such as {@code .name} or {@code [3]}, with quotes around a name that would not be read back without. */
    static String quotedIfOdd(String segment) {
        return segment.startsWith(".") && !segment.matches("\\.[^.\\[\\]\"]+")
                ? ".\"" + segment.substring(1).replace("\"", "\\\"") + "\""
                : segment;
    }

    private static PathSegment matched(Matcher segment) {
        if (segment.group("name") != null) {
            return new Name(segment.group("name"));
        } else if (segment.group("quoted") != null) {
            return new Name(unquote(segment.group("quoted")));
        } else if (segment.group("index") != null) {
            return new Index(Long.parseLong(segment.group("index")));
        }
        return new Key(unquote(segment.group("key")));
    }

    private static String unquote(String quoted) {
        try (JsonParser parser = new JsonFactory().createParser(quoted)) {
            parser.nextToken();
            return parser.getText();
        } catch (IOException invalid) {
            throw new Failure(Exit.TROUBLE, "expected a JSON string in the path, found " + quoted);
        }
    }
}
