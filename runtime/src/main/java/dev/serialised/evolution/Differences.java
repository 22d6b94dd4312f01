package dev.serialised.evolution;

import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The differences that a comparison finds. All of them count towards the outcome, but only the first are listed. */
final class Differences {
    private static final int MOST_LISTED = 100;

    /** What a difference means for stored data, from the mildest up. */
    enum Effect {
        RENAMES("opens"),
        EXTENDS("opens"),
        CONVERTS("migrates"),
        LOSES("migrates with loss"),
        REFUSES("refused");

        private final String outcome;

        Effect(String outcome) {
            this.outcome = outcome;
        }
    }

    private final Set<String> lines = new LinkedHashSet<>();
    private final Map<Effect, Integer> counts = new HashMap<>();
    private long unlisted;

    /** Notes a difference some way inside a type, and returns its line. The text is made only if it is needed. */
    Supplier<String> add(Effect effect, Bridge place, Suffix suffix, Supplier<String> text) {
        if (effect != Effect.RENAMES && effect != Effect.EXTENDS) {
            place.mark(Bridge.Trait.CONVERTS);
        }
        Supplier<String> line =
                () -> place.path() + suffix.printed().get() + ": " + text.get() + " (" + effect.outcome + ")";
        // Each effect has its own allowance, so that harmless differences never hide the one that matters.
        if (counts.merge(effect, 1, Integer::sum) <= MOST_LISTED) {
            lines.add(line.get());
        } else {
            unlisted++;
        }
        return line;
    }

    /** Notes a difference that stops the values with this stored tag. */
    void refuse(Bridge place, int storedTag, Suffix suffix, Supplier<String> text) {
        place.refuse(storedTag, add(Effect.REFUSES, place, suffix, text));
    }

    /**
     * Notes what components, constructors and constants have in common: renames, ambiguity and order. It returns the line
     * of an ambiguity, if there is one.
     */
    @Nullable
    Supplier<String> addNaming(Bridge place, Suffix suffix, Matching matching, String noun) {
        Supplier<String> ambiguity = null;
        for (String name : matching.ambiguous()) {
            ambiguity = add(
                    Effect.REFUSES,
                    place,
                    suffix,
                    () -> "@Formerly lets " + Text.name(name) + " match more than one " + noun
                            + " of the other version");
        }
        Members stored = matching.stored();
        Members current = matching.current();
        for (int index = 0; index < current.count(); index++) {
            if (matching.isRenamed(index)) {
                int source = matching.source(index);
                add(Effect.RENAMES, place, suffix.into(current, index), () -> "renamed from " + stored.printed(source));
            }
        }
        int previous = Matching.NONE;
        for (int index = 0; index < current.count(); index++) {
            if (matching.source(index) == Matching.NONE) {
                continue;
            }
            if (previous != Matching.NONE && matching.source(index) < matching.source(previous)) {
                int first = previous;
                int second = index;
                place.mark(Bridge.Trait.REORDERS);
                add(
                        Effect.CONVERTS,
                        place,
                        suffix,
                        () -> noun + "s reordered, with " + current.printed(first) + " now before "
                                + current.printed(second));
                break;
            }
            previous = index;
        }
        return ambiguity;
    }

    boolean any(Effect effect) {
        return counts.containsKey(effect);
    }

    List<String> lines() {
        List<String> all = new ArrayList<>(lines);
        if (unlisted > 0) {
            all.add("and " + unlisted + " more");
        }
        return List.copyOf(all);
    }
}
