package dev.serialised.schema;

import dev.serialised.support.Text;
import java.util.List;
import java.util.stream.Collectors;

/** Schemas as short text, for messages. */
final class SchemaText {
    private static final int LONGEST = 400;

    private SchemaText() {}

    static String name(Desc desc, List<Definition> definitions) {
        StringBuilder text = new StringBuilder();
        appendName(text, desc, definitions);
        return cut(text);
    }

    static String summary(Desc root, boolean hasCompactRoot, Definitions layouts) {
        List<Definition> definitions = layouts.all();
        StringBuilder text = new StringBuilder(hasCompactRoot ? "compact " : "");
        if (!(root instanceof Desc.Ref)) {
            appendName(text, root, definitions);
        }
        for (int i = 0; i < definitions.size() && text.length() <= LONGEST; i++) {
            text.append(text.isEmpty() ? "" : "; ").append(layouts.isCompact(i) ? "compact " : "");
            appendDefinition(text, definitions.get(i), definitions);
        }
        return cut(text);
    }

    private static void appendDefinition(StringBuilder text, Definition definition, List<Definition> definitions) {
        String separator = definition.kind() == Definition.Kind.RECORD ? "" : Text.name(definition.name()) + " = ";
        for (Constructor constructor : definition.constructors()) {
            if (text.length() > LONGEST) {
                return;
            }
            text.append(separator).append(Text.name(constructor.name()));
            separator = " | ";
            if (definition.kind() != Definition.Kind.ENUM) {
                text.append(constructor.components().stream()
                        .map(component -> name(component.type(), definitions) + " " + Text.name(component.name()))
                        .collect(Collectors.joining(", ", "(", ")")));
            }
        }
    }

    private static void appendName(StringBuilder text, Desc desc, List<Definition> definitions) {
        if (text.length() > LONGEST) {
            return;
        }
        if (desc instanceof Desc.Ref ref) {
            text.append(Text.name(definitions.get(ref.index()).name()));
        } else if (desc instanceof Scalar scalar) {
            text.append(scalar.javaName());
        } else {
            if (desc instanceof Desc.OptionalOf optional) {
                appendName(text.append("Optional<"), optional.content(), definitions);
            } else if (desc instanceof Desc.ListOf list) {
                appendName(text.append("List<"), list.element(), definitions);
            } else if (desc instanceof Desc.SetOf set) {
                appendName(text.append("Set<"), set.element(), definitions);
            } else if (desc instanceof Desc.MapOf map) {
                appendName(text.append("Map<"), map.key(), definitions);
                appendName(text.append(", "), map.value(), definitions);
            }
            text.append('>');
        }
    }

    private static String cut(StringBuilder text) {
        return text.length() <= LONGEST ? text.toString() : text.substring(0, LONGEST) + "...";
    }
}
