package dev.serialised.benchmarks.data;

import dev.serialised.benchmarks.Sample;

/** The five shapes. A whole sample takes from half a megabyte to one. */
public enum Dataset {
    LOGS(7_000),
    MESH(12_000),
    SAVES(1_200),
    UPDATES(8_000),
    POSTS(700);

    private final int count;

    Dataset(int count) {
        this.count = count;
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
        };
    }
}
