package dev.serialised.examples.evolution;

import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Versions of one record, each an edit of {@link First}. */
final class Users {
    private Users() {}

    @Serialised
    record First(int id, String nick) {}

    @Serialised
    record Moved(int id, String nick) {}

    @Serialised
    record Renamed(int id, @Formerly({"handle", "nick"}) String alias) {}

    @Serialised
    record Boxed(Integer id, String nick) {}

    @Serialised
    record Reordered(String nick, int id) {}

    @Serialised
    record Shorter(String nick) {}

    @Serialised
    record Optionals(Optional<Short> age, int id, @Nullable String city, String nick, Optional<First> referrer) {}

    @Serialised
    record Containers(List<String> tags, int id, Set<Long> groups, String nick, Map<String, Integer> scores) {}

    @Serialised
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test, and are never compared by equals.
    record WithArray(int id, long[] visits, String nick) {}

    @Serialised
    record Defaults(
            @Default("anywhere") String city,
            int id,
            @Default("-1") long score,
            @Default("2024-02-29") LocalDate since,
            String nick,
            @Default("GUEST") Role role,
            @Default("3") Optional<Byte> level,
            @Default("Dot") Shapes.Appended badge) {}

    @Serialised
    record Wider(long id, String nick) {}

    @Serialised
    record Inexact(float id, String nick) {}

    @Serialised
    record Loose(Optional<Integer> id, @Nullable String nick) {}

    @Serialised
    record OtherwiseLoose(@Nullable Integer id, Optional<String> nick) {}

    @Serialised
    record Suspect(int id, Optional<String> motto) {}

    @Serialised(dropped = "nick")
    record Settled(int id, Optional<String> motto) {}

    @Serialised
    record Demanding(int id, String nick, boolean verified) {}

    enum Role {
        ADMIN,
        GUEST
    }
}
