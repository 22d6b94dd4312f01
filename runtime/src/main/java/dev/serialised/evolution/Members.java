package dev.serialised.evolution;

import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names, present and past, of one version's components, constructors or constants. */
final class Members {
    record Member(String name, List<String> formerly) {
        Stream<String> names() {
            return Stream.concat(Stream.of(name), formerly.stream());
        }
    }

    private final List<Member> members;
    private final Set<String> dropped;
    private final Budget budget;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, List<Member>> byFormerName = new HashMap<>();

    private Members(List<Member> members, List<String> dropped, Budget budget) {
        this.members = members;
        this.dropped = new HashSet<>(dropped);
        this.budget = budget;
        budget.spendOnNames(1L + dropped.size());
        for (Member member : members) {
            budget.spendOnNames(1L + member.formerly().size());
            indexes.put(member.name(), indexes.size());
            for (String former : member.formerly()) {
                byFormerName
                        .computeIfAbsent(former, unused -> new ArrayList<>())
                        .add(member);
            }
        }
    }

    static Members componentsOf(Constructor constructor, Budget budget) {
        List<Member> members = constructor.components().stream()
                .map(component -> new Member(component.name(), component.formerly()))
                .toList();
        return new Members(members, constructor.dropped(), budget);
    }

    /** The components of a record, the constructors of a sealed interface, or the constants of an enum. */
    static Members of(Layout type, Budget budget) {
        return type.kind() == Layout.Kind.RECORD
                ? componentsOf(type.layer(0).constructor(), budget)
                : alternativesOf(type, budget);
    }

    /** The constructors or constants of a type. A record is its own one constructor. */
    static Members alternativesOf(Layout type, Budget budget) {
        if (type.kind() == Layout.Kind.RECORD) {
            return new Members(List.of(new Member(nameOf(type), List.of())), List.of(), budget);
        }
        List<Member> members = type.definition().constructors().stream()
                .map(constructor -> new Member(constructor.name(), constructor.formerly()))
                .toList();
        return new Members(members, List.of(), budget);
    }

    /** The name of a declared type, without its arguments. */
    static String nameOf(Layout type) {
        String name = type.definition().name();
        int arguments = name.indexOf('<');
        return arguments < 0 ? name : name.substring(0, arguments);
    }

    int count() {
        return members.size();
    }

    Member get(int index) {
        return members.get(index);
    }

    /** A member's name, fit for a message. */
    String printed(int index) {
        return Text.name(get(index).name());
    }

    int indexOf(String name) {
        return indexes.getOrDefault(name, Matching.NONE);
    }

    boolean drops(String name) {
        return dropped.contains(name);
    }

    /** Whether this version also comes after a rename, so that a member with the old name is a newcomer. */
    boolean knowsRename(String oldName, Member renamed) {
        for (Member own : byFormerName.getOrDefault(oldName, List.of())) {
            budget.spendOnNames(1L + own.formerly().size() + renamed.formerly().size());
            if (own.name().equals(renamed.name())
                    || own.formerly().contains(renamed.name())
                    || renamed.formerly().contains(own.name())) {
                return true;
            }
        }
        return false;
    }
}
