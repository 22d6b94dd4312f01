package dev.serialised.evolution;

import dev.serialised.evolution.Differences.Effect;
import dev.serialised.evolution.LayerBridge.Computed;
import dev.serialised.evolution.LayerBridge.Origin;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the user's conversions that apply to one stored constructor or record. */
final class Conversions {
    private static final int MOST_PRINTED = 20;

    /** A conversion, and for each of its parameters the stored component of that name or {@link Matching#NONE}. */
    private record Candidate(int number, Converter converter, List<Integer> sources) {}

    private final Comparison comparison;
    private final Bridge owner;
    private final int storedTag;
    private final Layer from;
    private final Suffix suffix;
    private final List<? extends Converter> all;
    private final BitSet read = new BitSet();

    Conversions(Comparison comparison, Bridge owner, int storedTag, Suffix suffix) {
        this.comparison = comparison;
        this.owner = owner;
        this.storedTag = storedTag;
        this.from = owner.from.layer(storedTag);
        this.suffix = suffix;
        this.all = owner.reader == null ? List.of() : owner.reader.unadapted().converters();
    }

    /** Whether a chosen conversion takes this stored component. */
    boolean reads(int storedIndex) {
        return read.get(storedIndex);
    }

    /** A method that gives this component, and would have taken the removed one if it had the name of its parameter. */
    @Nullable
    String nearlyReading(Layout removed, int currentTag, int index) {
        Predicate<Converter> gives = each ->
                namesStored(each) || (each.tag == currentTag && (each.index == index || each.index == Converter.WHOLE));
        for (Candidate candidate : candidates(gives, null)) {
            if (places(candidate)
                    .anyMatch(place ->
                            candidate.sources().get(place) == Matching.NONE && takes(candidate, place, removed))) {
                return candidate.converter().method;
            }
        }
        return null;
    }

    /** Converts or refuses a constructor that the current type lacks, if a conversion names it. */
    boolean replaceRemoved() {
        List<Candidate> candidates = candidates(this::namesStored, null);
        Candidate best = bestOf(candidates);
        if (best != null) {
            owner.layers[storedTag] = LayerBridge.of(use(best, suffix));
        } else if (!candidates.isEmpty()) {
            refuseUnfit(candidates.get(0), suffix);
        }
        return !candidates.isEmpty();
    }

    /** The conversion of the whole value, for a constructor or record that is still there. */
    @Nullable
    Computed ofWhole(int currentTag, Matching matching) {
        Candidate best = bestOf(candidates(
                each -> namesStored(each) || (each.tag == currentTag && each.index == Converter.WHOLE), null));
        if (best == null) {
            return null;
        }
        Layer to = owner.to.layer(currentTag);
        boolean lacksSome = from.componentCount() != to.componentCount()
                || best.sources().stream().anyMatch(source -> matching.target(source) == Matching.NONE);
        return lacksSome || overridesRules(best, source -> to.component(matching.target(source)), suffix)
                ? use(best, suffix)
                : null;
    }

    @Nullable
    Computed ofComponent(int currentTag, int index, Matching matching) {
        int namesake = matching.source(index);
        List<Candidate> candidates = candidates(each -> each.tag == currentTag && each.index == index, matching);
        candidates.removeIf(each -> each.sources().contains(Matching.NONE)
                || (namesake != Matching.NONE && !each.sources().contains(namesake)));
        if (candidates.isEmpty()) {
            return null;
        }
        Suffix path = suffix.into(matching.current(), index);
        Candidate best = bestOf(candidates);
        if (best == null) {
            if (namesake == Matching.NONE) {
                refuseUnfit(candidates.get(0), path);
            }
            return null;
        }
        Layout type = owner.to.layer(currentTag).component(index);
        return namesake == Matching.NONE || overridesRules(best, source -> source == namesake ? type : null, path)
                ? use(best, path)
                : null;
    }

    private boolean namesStored(Converter converter) {
        return converter.constructor != null
                && converter.constructor.equals(
                        owner.from.kind() == Layout.Kind.RECORD
                                ? Members.nameOf(owner.from)
                                : from.constructor().name());
    }

    /** With a {@code matching}, a parameter may also have the current name of a renamed component. */
    private List<Candidate> candidates(Predicate<Converter> wanted, @Nullable Matching matching) {
        List<Candidate> candidates = new ArrayList<>();
        for (int number = 0; number < all.size(); number++) {
            if (wanted.test(all.get(number))) {
                Members stored = Members.componentsOf(from.constructor(), comparison.budget);
                List<Integer> sources = new ArrayList<>();
                for (Converter.Parameter parameter : all.get(number).parameters) {
                    int source = stored.indexOf(parameter.name());
                    int renamed = matching == null
                            ? Matching.NONE
                            : matching.current().indexOf(parameter.name());
                    sources.add(
                            source == Matching.NONE && matching != null && renamed != Matching.NONE
                                    ? matching.source(renamed)
                                    : source);
                }
                candidates.add(new Candidate(number, all.get(number), sources));
            }
        }
        return candidates;
    }

    /** Of those that fit: the one that reads most, then the one with most exact types, then the first. */
    private @Nullable Candidate bestOf(List<Candidate> candidates) {
        return candidates.stream()
                .filter(this::fits)
                .max(Comparator.<Candidate>comparingInt(each -> each.sources().size())
                        .thenComparingLong(each -> places(each)
                                .filter(place -> isExact(each, place))
                                .count())
                        .thenComparingInt(each -> -each.number()))
                .orElse(null);
    }

    private boolean fits(Candidate candidate) {
        if (candidate.sources().contains(Matching.NONE)
                || (candidate.converter().index == Converter.WHOLE
                        && candidate.sources().size() != from.componentCount())) {
            return false;
        }
        return places(candidate).allMatch(place -> takes(candidate, place, stored(candidate, place)));
    }

    private boolean takes(Candidate candidate, int place, Layout argument) {
        Form<?, ?> type = typeOf(candidate, place);
        return type == null || Likeness.fits(argument, type.layout(), comparison.budget);
    }

    /**
     * Whether to convert components that are still there, with the types that {@code nowIs} gives. If the rules could
     * bridge them too, only a parameter of the very type that is stored shows that this version was meant.
     */
    private boolean overridesRules(Candidate candidate, IntFunction<@Nullable Layout> nowIs, Suffix path) {
        boolean isDoubtful = false;
        for (int place = 0; place < candidate.sources().size(); place++) {
            Layout stored = stored(candidate, place);
            Layout current = nowIs.apply(candidate.sources().get(place));
            if (current == null || Likeness.same(stored, current, comparison.budget)) {
                continue;
            } else if (isExact(candidate, place) || !Likeness.fits(stored, current, comparison.budget)) {
                return true;
            }
            Form<?, ?> type = typeOf(candidate, place);
            isDoubtful |= type != null && !Likeness.same(type.layout(), current, comparison.budget);
        }
        if (isDoubtful) {
            comparison.differences.refuse(
                    owner,
                    storedTag,
                    path,
                    () -> "the stored " + signature() + " could migrate with or without " + candidate.converter().method
                            + ". Add a conversion that takes exactly the stored types");
        }
        return false;
    }

    private Computed use(Candidate candidate, Suffix path) {
        owner.mark(Bridge.Trait.RUNS_CODE);
        String method = candidate.converter().method;
        comparison.differences.add(Effect.CONVERTS, owner, path, () -> "converted by " + method);
        Members stored = Members.componentsOf(from.constructor(), comparison.budget);
        List<Origin> arguments = new ArrayList<>();
        for (int source : candidate.sources()) {
            read.set(source);
            int place = arguments.size();
            Form<?, ?> type = typeOf(candidate, place);
            arguments.add(
                    type == null
                            ? new LayerBridge.Unconverted(place, source)
                            : new LayerBridge.Kept(
                                    place,
                                    source,
                                    comparison.bridge(
                                            from.component(source),
                                            type.layout(),
                                            type,
                                            owner,
                                            suffix.into(stored, source))));
        }
        return new Computed(candidate.converter().index, candidate.number(), List.copyOf(arguments));
    }

    /** The user has said that this data matters, so it must not go the way of other removals. */
    private void refuseUnfit(Candidate candidate, Suffix path) {
        comparison.differences.refuse(
                owner,
                storedTag,
                path,
                () -> "the parameters of " + candidate.converter().method + " do not fit the stored " + signature()
                        + ". Add a conversion for this version");
    }

    private String signature() {
        return IntStream.range(0, from.componentCount())
                .mapToObj(index -> from.component(index) + " "
                        + Text.name(from.constructor().components().get(index).name()))
                .limit(MOST_PRINTED)
                .collect(Collectors.joining(
                        ", ",
                        Text.name(from.constructor().name()) + "(",
                        from.componentCount() > MOST_PRINTED ? ", ...)" : ")"));
    }

    private boolean isExact(Candidate candidate, int place) {
        Form<?, ?> type = typeOf(candidate, place);
        return type != null && Likeness.same(stored(candidate, place), type.layout(), comparison.budget);
    }

    private static IntStream places(Candidate candidate) {
        return IntStream.range(0, candidate.sources().size());
    }

    private Layout stored(Candidate candidate, int place) {
        return from.component(candidate.sources().get(place));
    }

    private static @Nullable Form<?, ?> typeOf(Candidate candidate, int place) {
        return candidate.converter().parameters.get(place).type();
    }
}
