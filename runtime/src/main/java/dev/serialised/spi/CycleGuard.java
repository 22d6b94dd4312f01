package dev.serialised.spi;

import dev.serialised.buffer.WriteFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Notices a heap value that contains itself. A cycle goes down for ever, so it is enough to look at the path when it
 * first reaches each power of two in length, which costs constant time for each level.
 */
final class CycleGuard {
    private static final int SAMPLE = 16;

    private record Level(Form<?, ?> form, Object value) {}

    private final List<@Nullable Level> path = new ArrayList<>();
    private int nextLook = 4;

    /** Call this for each level that is opened, with the number of open levels above it, and null for a process. */
    void enter(Form<?, ?> form, @Nullable Object value, int depth) {
        while (path.size() > depth) {
            path.remove(path.size() - 1);
        }
        // Wrappers such as a nullable pass one object down, and only a record or an adapted value can close a cycle.
        boolean counts = form instanceof DefinedForm<?, ?> || form instanceof AdaptedForm.ByAdapter<?, ?>;
        path.add(counts && value != null ? new Level(form, value) : null);
        if (path.size() >= nextLook) {
            nextLook = 2 * path.size();
            look();
        }
    }

    /** A few values from halfway down stand for all: if the path is going round, they are higher up too. */
    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    private void look() {
        Level[] records = path.stream().filter(Objects::nonNull).toArray(Level[]::new);
        for (int deep = records.length / 2; deep < Math.min(records.length, records.length / 2 + SAMPLE); deep++) {
            for (int above = 0; above < deep; above++) {
                if (records[above].value() == records[deep].value() && records[above].form() == records[deep].form()) {
                    throw new WriteFault(
                            "contains itself, and a cycle has no encoding. Refer to the shared part by an id.");
                }
            }
        }
    }
}
