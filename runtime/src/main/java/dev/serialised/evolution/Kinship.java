package dev.serialised.evolution;

import dev.serialised.schema.Layout;

/**
 * Tells an unrelated type from another version, so that migrating the wrong file onto itself does not empty it. It is told
 * what becomes of each component of one record, or of the constructors that two sealed interfaces share.
 */
final class Kinship {
    private int carried;
    private int listed;
    private int lost;
    private boolean gainsAny;
    private boolean losesRequired;

    /** A stored component is kept, or a conversion reads it. */
    void carry() {
        carried++;
    }

    void dropOnPurpose() {
        listed++;
    }

    /** A component that data may lack could have been added by a newer version. */
    void lose(boolean dataMayLackIt) {
        lost++;
        losesRequired |= !dataMayLackIt;
    }

    /** The current type has a component that the stored one never knew. */
    void gain() {
        gainsAny = true;
    }

    void check(Differences differences, Bridge bridge) {
        boolean sharesNothing = bridge.to.kind() == Layout.Kind.RECORD && carried == 0 && lost > 0 && gainsAny;
        boolean losesMost = lost > Math.max(1, carried + listed) && (gainsAny || losesRequired);
        if ((sharesNothing || losesMost) && !Members.nameOf(bridge.from).equals(Members.nameOf(bridge.to))) {
            differences.refuse(
                    bridge,
                    Bridge.EVERY_TAG,
                    Suffix.NONE,
                    () -> "the stored " + bridge.from
                            + (sharesNothing
                                    ? " has no component in common with " + bridge.to
                                    : " has another name, and would lose " + lost + " of " + (lost + carried + listed)
                                            + " components")
                            + ", so it looks like another type. If it is this one, list the removed components in"
                            + " @Serialised(dropped = ..)");
        }
    }
}
