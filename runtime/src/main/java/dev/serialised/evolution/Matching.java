package dev.serialised.evolution;

import dev.serialised.evolution.Members.Member;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Pairs stored members with current ones: by earlier names first, since a rename can free a name for another member,
 * and then by name. Either version may be the newer, so the hints of both count alike.
 */
final class Matching {
    static final int NONE = -1;

    private static final class Side {
        final Members members;
        final int[] partners;

        Side(Members members) {
            this.members = members;
            this.partners = new int[members.count()];
            Arrays.fill(partners, NONE);
        }
    }

    private final Side stored;
    private final Side current;
    private final Set<String> ambiguous = new LinkedHashSet<>();

    Matching(Members storedMembers, Members currentMembers) {
        stored = new Side(storedMembers);
        current = new Side(currentMembers);
        followRenames(current, stored);
        followRenames(stored, current);
        for (int from = 0; from < storedMembers.count(); from++) {
            int to = currentMembers.indexOf(storedMembers.get(from).name());
            if (to != NONE) {
                matchNamesakes(from, to);
            }
        }
    }

    private void followRenames(Side newer, Side older) {
        for (int index = 0; index < newer.members.count(); index++) {
            Member member = newer.members.get(index);
            for (String former : member.formerly()) {
                int old = older.members.indexOf(former);
                if (old == NONE || former.equals(member.name()) || older.members.knowsRename(former, member)) {
                    continue;
                }
                if (older.members.drops(member.name())) {
                    // Each version knows a name of the other's, so there is no telling which came first.
                    ambiguous.add(former);
                }
                if (newer.partners[index] == NONE && older.partners[old] == NONE) {
                    newer.partners[index] = old;
                    older.partners[old] = index;
                } else if (newer.partners[index] != old) {
                    ambiguous.add(older.partners[old] == NONE ? member.name() : former);
                }
            }
        }
    }

    private void matchNamesakes(int from, int to) {
        if (target(from) == NONE && source(to) == NONE) {
            stored.partners[from] = to;
            current.partners[to] = from;
        } else if (source(to) == NONE) {
            requireNameFreed(stored, from, current);
        } else if (target(from) == NONE) {
            requireNameFreed(current, to, stored);
        }
    }

    /** A member that passes over its namesake needs a reason: its name went to another, or the namesake was dropped. */
    private void requireNameFreed(Side side, int index, Side other) {
        String name = side.members.get(index).name();
        if (!other.members.get(side.partners[index]).formerly().contains(name) && !side.members.drops(name)) {
            ambiguous.add(name);
        }
    }

    Members stored() {
        return stored.members;
    }

    Members current() {
        return current.members;
    }

    /** The current member that a stored one becomes, or {@link #NONE}. */
    int target(int storedIndex) {
        return stored.partners[storedIndex];
    }

    /** The stored member that a current one comes from, or {@link #NONE}. */
    int source(int currentIndex) {
        return current.partners[currentIndex];
    }

    /** The names that fit more than one member of the other version. */
    Collection<String> ambiguous() {
        return ambiguous;
    }

    /** The stored members that share a present or earlier name with a member that has an ambiguous one. */
    IntStream doubtful() {
        Set<String> names = new HashSet<>();
        for (Members members : List.of(stored(), current())) {
            for (int index = 0; index < members.count(); index++) {
                if (members.get(index).names().anyMatch(ambiguous::contains)) {
                    members.get(index).names().forEach(names::add);
                }
            }
        }
        return IntStream.range(0, stored().count())
                .filter(index -> stored().get(index).names().anyMatch(names::contains));
    }

    boolean matchesAny() {
        return Arrays.stream(stored.partners).anyMatch(partner -> partner != NONE);
    }

    /** Whether a current member has a stored one of another name. */
    boolean isRenamed(int currentIndex) {
        int from = source(currentIndex);
        return from != NONE
                && !stored().get(from).name().equals(current().get(currentIndex).name());
    }
}
