package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;

@Serialised
public record Hero(
        String name,
        Difficulty difficulty,
        int level,
        double health,
        Vector position,
        Optional<Vector> camp,
        Skills skills,
        List<Item> pack,
        Optional<Item> weapon,
        List<Quest> quests,
        List<String> titles) {
    public enum Difficulty {
        GENTLE,
        NORMAL,
        HARD,
        RUTHLESS
    }
}
