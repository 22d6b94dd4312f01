package dev.serialised.benchmarks.data;

import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.syntax.Programs;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Five shapes of data, and a syntax tree. A whole sample takes from half a megabyte to one. */
public enum Dataset {
    LOGS(7_000),
    MESH(12_000),
    SAVES(1_200),
    UPDATES(8_000),
    POSTS(700),
    SYNTAX(1_000);

    /** The five whose mean has gates. */
    public static final Set<Dataset> SHAPES = Collections.unmodifiableSet(EnumSet.range(LOGS, POSTS));

    private final int count;

    Dataset(int count) {
        this.count = count;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Sample<?, ?> whole() {
        return percent(100);
    }

    public Sample<?, ?> percent(int percent) {
        int part = count * percent / 100;
        return switch (this) {
            case LOGS -> Logs.sample(part);
            case MESH -> Meshes.sample(part);
            case SAVES -> Saves.sample(part);
            case UPDATES -> Updates.sample(part);
            case POSTS -> Posts.sample(part);
            case SYNTAX -> Programs.sample(part);
        };
    }
}
