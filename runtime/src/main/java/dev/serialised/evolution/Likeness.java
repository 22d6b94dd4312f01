package dev.serialised.evolution;

import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Layout.Kind;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Quick judgements of two types. They look only a fixed number of levels into declared types, so the recursion ends within
 * the limit on nesting.
 */
final class Likeness {
    /** A value may have moved into one record, and there into one more that holds nothing else. */
    private static final int RECORDS_AROUND = 2;

    private Likeness() {}

    /** Whether nothing has changed but names with {@code Formerly}, order, layout and added alternatives. */
    static boolean same(Layout stored, Layout current, Budget budget) {
        return same(stored, current, true, budget);
    }

    private static boolean same(Layout from, Layout to, boolean withMembers, Budget budget) {
        budget.spendOnNames(1);
        return from.kind() == to.kind()
                && switch (to.kind()) {
                    case SCALAR -> from.scalar() == to.scalar();
                    case ENUM, RECORD, SEALED -> !withMembers || sameMembers(from, to, budget);
                    case OPTIONAL, LIST, SET -> same(from.element(), to.element(), withMembers, budget);
                    case MAP ->
                        same(ofEntry(from, 0), ofEntry(to, 0), withMembers, budget)
                                && same(ofEntry(from, 1), ofEntry(to, 1), withMembers, budget);
                };
    }

    private static boolean sameMembers(Layout from, Layout to, Budget budget) {
        Matching matching = new Matching(Members.of(from, budget), Members.of(to, budget));
        boolean isRecord = to.kind() == Kind.RECORD;
        return (!isRecord || matching.stored().count() == matching.current().count())
                && IntStream.range(0, matching.stored().count())
                        .allMatch(index -> matching.target(index) != Matching.NONE
                                && (!isRecord
                                        || same(
                                                from.layer(0).component(index),
                                                to.layer(0).component(matching.target(index)),
                                                false,
                                                budget)));
    }

    /** Whether the rules would set out to bridge the types. Declared ones need a name or a member in common. */
    static boolean fits(Layout from, Layout to, Budget budget) {
        budget.spendOnNames(1);
        if (from.kind() == to.kind() || (from.kind() == Kind.SET && to.kind() == Kind.LIST)) {
            return switch (to.kind()) {
                case SCALAR -> widens(from, to);
                case ENUM, RECORD, SEALED ->
                    Members.nameOf(from).equals(Members.nameOf(to)) || overlap(from, to, budget);
                case OPTIONAL, LIST, SET -> fits(from.element(), to.element(), budget);
                case MAP ->
                    fits(ofEntry(from, 0), ofEntry(to, 0), budget) && fits(ofEntry(from, 1), ofEntry(to, 1), budget);
            };
        }
        return switch (to.kind()) {
            case OPTIONAL -> fits(from, to.element(), budget);
            case LIST, SET ->
                !isSequence(from) && fits(from.kind() == Kind.OPTIONAL ? from.element() : from, to.element(), budget);
            case SEALED ->
                from.kind() == Kind.RECORD
                        && (Members.nameOf(from).equals(Members.nameOf(to)) || isConstructorOf(from, to, budget));
            default -> false;
        };
    }

    /**
     * Whether a removed component of {@code owner} and an added one may be one component under two names. It errs towards
     * suspicion, since a missed rename loses data.
     */
    static boolean mayHaveBecome(Layout removed, Layout added, Layout owner, Budget budget) {
        return mayHaveBecome(removed, added, owner, RECORDS_AROUND, budget);
    }

    private static boolean mayHaveBecome(Layout removed, Layout added, Layout owner, int records, Budget budget) {
        budget.spendOnNames(1);
        Layout from = plain(removed);
        Layout to = plain(added);
        BiPredicate<Layout, Layout> inside = (old, now) -> mayHaveBecome(old, now, owner, records, budget);
        return switch (to.kind()) {
            case SCALAR -> from.kind() == Kind.SCALAR && widens(from, to);
            case OPTIONAL, LIST, SET ->
                (isSequence(from) && inside.test(from.element(), to.element())) || inside.test(from, to.element());
            case MAP ->
                from.kind() == Kind.MAP
                        ? inside.test(ofEntry(from, 0), ofEntry(to, 0)) && inside.test(ofEntry(from, 1), ofEntry(to, 1))
                        : IntStream.of(0, 1)
                                .anyMatch(
                                        half -> inside.test(isSequence(from) ? from.element() : from, ofEntry(to, half))
                                                || inside.test(from, ofEntry(to, half)));
            case ENUM, RECORD, SEALED ->
                (from.kind() == to.kind() && overlap(from, to, budget))
                        || (from.kind() == Kind.RECORD && to.kind() == Kind.SEALED && isConstructorOf(from, to, budget))
                        || (records > 0 && !to.equals(owner) && mayBeInside(from, to, owner, records, budget));
        };
    }

    private static boolean mayBeInside(Layout removed, Layout declared, Layout owner, int records, Budget budget) {
        for (int tag = 0; tag < declared.layerCount(); tag++) {
            Layer layer = declared.layer(tag);
            budget.spendOnNames(1);
            boolean isNear = records == RECORDS_AROUND || (layer.componentCount() == 1 && declared.layerCount() == 1);
            for (int index = 0; isNear && index < layer.componentCount(); index++) {
                if (mayHaveBecome(removed, layer.component(index), owner, records - 1, budget)) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean isSequence(Layout type) {
        return type.kind() == Kind.LIST || type.kind() == Kind.SET;
    }

    private static boolean widens(Layout from, Layout to) {
        return from.scalar() == to.scalar() || Widening.isLossless(from.scalar(), to.scalar());
    }

    private static boolean isConstructorOf(Layout record, Layout sealed, Budget budget) {
        return new Matching(Members.alternativesOf(record, budget), Members.alternativesOf(sealed, budget))
                .matchesAny();
    }

    private static boolean overlap(Layout from, Layout to, Budget budget) {
        Members removed = Members.of(from, budget);
        Members added = Members.of(to, budget);
        return removed.count() + added.count() == 0 || new Matching(removed, added).matchesAny();
    }

    private static Layout plain(Layout type) {
        return type.kind() == Kind.OPTIONAL ? plain(type.element()) : type;
    }

    private static Layout ofEntry(Layout map, int index) {
        return map.element().layer(0).component(index);
    }
}
