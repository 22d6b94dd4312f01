package dev.serialised.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One step of a path such as {@code .lines[3].sku}. */
sealed interface PathStep {
    /** {@code .name} or {@code ."any name"}. */
    record Name(String name) implements PathStep {}

    /** {@code [3]}. */
    record Index(long index) implements PathStep {}

    /** {@code ["text"]}. */
    record Key(String literal) implements PathStep {}

    String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    Pattern STEP = Pattern.compile("(?:^|\\.)(?:(?<name>[^.\\[\\]\"]+)|(?<quoted>" + QUOTED + "))"
            + "|\\.?\\[(?:(?<index>[0-9]{1,18})|(?<key>" + QUOTED + "))]");

    /** Reads a path. It may start with the name of the root's type, as the paths in error messages do. */
    static List<PathStep> parse(String path, String rootName) {
        boolean named = path.equals(rootName) || path.startsWith(rootName + ".") || path.startsWith(rootName + "[");
        int at = named ? rootName.length() : path.equals(".") ? 1 : 0;
        Matcher matcher = STEP.matcher(path).useAnchoringBounds(false);
        List<PathStep> steps = new ArrayList<>();
        for (; at < path.length(); at = matcher.end()) {
            if (!matcher.region(at, path.length()).lookingAt()) {
                throw new Failure(
                        Exit.TROUBLE, "expected .name, [index] or [\"key\"] in the path, found " + path.substring(at));
            }
            steps.add(matched(matcher));
        }
        return steps;
    }

    /** A segment such as {@code .name} or {@code [3]}, with quotes around a name that would not be read back without. */
    static String quotedIfOdd(String segment) {
        return segment.startsWith(".") && !segment.matches("\\.[^.\\[\\]\"]+")
                ? ".\"" + segment.substring(1).replace("\"", "\\\"") + "\""
                : segment;
    }

    private static PathStep matched(Matcher step) {
        if (step.group("name") != null) {
            return new Name(step.group("name"));
        } else if (step.group("quoted") != null) {
            return new Name(unquote(step.group("quoted")));
        } else if (step.group("index") != null) {
            return new Index(Long.parseLong(step.group("index")));
        }
        return new Key(unquote(step.group("key")));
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
