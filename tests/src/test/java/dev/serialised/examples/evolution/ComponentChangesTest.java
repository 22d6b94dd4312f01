package dev.serialised.examples.evolution;

import static dev.serialised.examples.evolution.Outcomes.assertMigrates;
import static dev.serialised.examples.evolution.Outcomes.assertOpens;
import static dev.serialised.examples.evolution.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComponentChangesTest {
    private static final Codec<Users.First, UsersFirstPointer> FIRST = UsersFirstSerialiser.CODEC;
    private static final Users.First ANN = new Users.First(7, "ann");

    @Test
    void aRenamedTypeOpens() {
        assertOpens(FIRST, ANN, UsersMovedSerialiser.CODEC, new Users.Moved(7, "ann"));
    }

    @Test
    void aRenamedComponentOpensInNewAndOldCode() {
        assertOpens(FIRST, ANN, UsersRenamedSerialiser.CODEC, new Users.Renamed(7, "ann"));
        assertOpens(UsersRenamedSerialiser.CODEC, new Users.Renamed(7, "ann"), FIRST, ANN);
    }

    @Test
    void migratingWhatOpensCopiesNothing() {
        byte[] stored = FIRST.toBytes(ANN);
        UsersRenamedPointer user = UsersRenamedSerialiser.migrate(stored);
        stored[stored.length - 1] = 'y';

        assertThat(user.alias()).isEqualTo("any");
    }

    @Test
    void otherSpellingsOfTheSameBytesOpen() {
        assertOpens(FIRST, ANN, UsersBoxedSerialiser.CODEC, new Users.Boxed(7, "ann"));
        assertOpens(
                UsersLooseSerialiser.CODEC,
                new Users.Loose(Optional.of(7), null),
                UsersOtherwiseLooseSerialiser.CODEC,
                new Users.OtherwiseLoose(7, Optional.empty()));
    }

    @Test
    void reorderedComponentsMigrate() {
        assertMigrates(FIRST, ANN, UsersReorderedSerialiser.CODEC, new Users.Reordered("ann", 7));
    }

    @Test
    void aRemovedComponentMigratesButOldCodeNeedsIt() {
        assertMigrates(FIRST, ANN, UsersShorterSerialiser.CODEC, new Users.Shorter("ann"));
        assertRefused(UsersShorterSerialiser.CODEC, new Users.Shorter("ann"), FIRST, "First.id: component added");
    }

    @Test
    void addedOptionalsAreAbsent() {
        assertMigrates(
                FIRST,
                ANN,
                UsersOptionalsSerialiser.CODEC,
                new Users.Optionals(Optional.empty(), 7, null, "ann", Optional.empty()));
    }

    @Test
    void addedCollectionsAreEmpty() {
        assertMigrates(
                FIRST,
                ANN,
                UsersContainersSerialiser.CODEC,
                new Users.Containers(List.of(), 7, Set.of(), "ann", Map.of()));
        assertThat(UsersWithArraySerialiser.migrate(FIRST.toBytes(ANN)).visits().toArray())
                .isEmpty();
    }

    @Test
    void defaultsFillAddedComponentsAndOldCodeSkipsThem() {
        Users.Defaults filled = new Users.Defaults(
                "anywhere",
                7,
                -1,
                LocalDate.of(2024, 2, 29),
                "ann",
                Users.Role.GUEST,
                Optional.of((byte) 3),
                new Shapes.Appended.Dot());

        assertMigrates(FIRST, ANN, UsersDefaultsSerialiser.CODEC, filled);
        assertMigrates(UsersDefaultsSerialiser.CODEC, filled, FIRST, ANN);
    }

    @Test
    void anyOtherAddedComponentIsRefused() {
        assertRefused(FIRST, ANN, UsersDemandingSerialiser.CODEC, "Demanding.verified: component added");
    }

    @Test
    void numbersWidenOnlyWithoutLoss() {
        assertMigrates(FIRST, new Users.First(-7, ""), UsersWiderSerialiser.CODEC, new Users.Wider(-7, ""));
        assertRefused(UsersWiderSerialiser.CODEC, new Users.Wider(7, ""), FIRST, "First.id: changed from long to int");
        assertRefused(FIRST, ANN, UsersInexactSerialiser.CODEC, "Inexact.id: changed from int to float");
    }

    @Test
    void plainBecomesOptionalButNotTheReverse() {
        Users.Loose loose = new Users.Loose(Optional.of(7), "");

        assertMigrates(FIRST, new Users.First(7, ""), UsersLooseSerialiser.CODEC, loose);
        assertRefused(UsersLooseSerialiser.CODEC, loose, FIRST, "First.id: changed from Optional<int> to int");
    }

    @Test
    void aSuspectedRenameIsRefusedUntilTheRecordSettlesIt() {
        assertRefused(FIRST, ANN, UsersSuspectSerialiser.CODEC, "Suspect.nick: removed while motto");
        assertMigrates(FIRST, ANN, UsersSettledSerialiser.CODEC, new Users.Settled(7, Optional.empty()));
    }
}
