package dev.serialised.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses what a mistyped word was meant to be. Picocli's guess compares pairs of letters, and misses "dmup". */
final class Suggestions {
    private static final int MOST_EDITS = 2;

    private Suggestions() {}

    /** A clause for the end of a message, or nothing if no word is near. */
    static String forWord(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(each -> word.length() > MOST_EDITS && each.length() > MOST_EDITS)
                .filter(each -> each.startsWith(word) || distance(word, each) <= MOST_EDITS)
                .min(Comparator.comparingInt(each -> distance(word, each)))
                .map(nearest -> ": did you mean '" + nearest + "'?")
                .orElse("");
    }

    /** How many letters must be added, removed, changed or swapped with a neighbour. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], 1 + edits[i - 2][j - 2]);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
