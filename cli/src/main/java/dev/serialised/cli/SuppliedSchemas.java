package dev.serialised.cli;

import dev.serialised.schema.Schema;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The schemas that {@code --schema} gave, and whether any was the type of a file. */
final class SuppliedSchemas {
    private final Map<String, Schema> byLabel = new LinkedHashMap<>();
    private @Nullable Schema lastType;
    private boolean used;

    void add(String label, Schema schema) {
        byLabel.put(label, schema);
    }

    Collection<Schema> all() {
        return byLabel.values();
    }

    void noteType(Schema type) {
        lastType = type;
        used |= byLabel.containsValue(type);
    }

    /** Without it, "valid" would seem to mean "of the type that was given". */
    Optional<String> warning() {
        return used || lastType == null || byLabel.isEmpty()
                ? Optional.empty()
                : Optional.of("--schema " + String.join(", ", byLabel.keySet())
                        + " was not used: the data describes itself, as another type, " + lastType);
    }
}
