package dev.serialised.processor.read;

import dev.serialised.Fallback;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import dev.serialised.processor.model.Variant;
import dev.serialised.support.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;

/** Reads and checks what a type says about its earlier versions. */
final class History {
    private History() {}

    static List<String> formerNames(Element element) {
        return Mirrors.strings(element, Formerly.class, "value");
    }

    /** No two siblings may claim one earlier name, since migration never guesses. */
    static void checkFormerNames(List<? extends Element> siblings, Findings findings) {
        Map<String, Element> claimed = new HashMap<>();
        for (Element sibling : siblings) {
            Element place =
                    sibling instanceof RecordComponentElement component ? ComponentSite.placeOf(component) : sibling;
            for (String name : Stream.concat(formerNames(sibling).stream(), formerNames(place).stream())
                    .distinct()
                    .toList()) {
                Element rival = claimed.putIfAbsent(name, sibling);
                if (name.isEmpty() || sibling.getSimpleName().contentEquals(name)) {
                    findings.error(
                            place,
                            "@Formerly on " + sibling.getSimpleName() + " must give the name that it had before.");
                } else if (rival != null) {
                    findings.error(
                            place,
                            "Both " + rival.getSimpleName() + " and " + sibling.getSimpleName() + " are @Formerly(\""
                                    + Text.name(name) + "\"). Keep it on the one that takes over the stored data.");
                }
            }
        }
    }

    /** The index of the constant or constructor that stands for unknown ones. */
    static Optional<Integer> fallbackAmong(List<? extends Element> siblings, Findings findings) {
        Optional<Integer> found = Optional.empty();
        for (int index = 0; index < siblings.size(); index++) {
            Element sibling = siblings.get(index);
            if (Mirrors.annotation(sibling, Fallback.class).isEmpty()) {
                continue;
            } else if (found.isPresent()) {
                findings.error(
                        sibling,
                        "Both " + siblings.get(found.get()).getSimpleName() + " and " + sibling.getSimpleName()
                                + " are @Fallback. Keep one.");
            } else if (sibling instanceof TypeElement record
                    && !record.getRecordComponents().isEmpty()) {
                findings.error(
                        sibling,
                        "Nothing could fill the components of " + sibling.getSimpleName()
                                + ". Put @Fallback on a constructor that has none.");
            }
            found = Optional.of(index);
        }
        return found;
    }

    /** The names that the record, or the sealed interface on its behalf, says were dropped. */
    static List<String> dropped(TypeElement owner, TypeElement record, String storedName) {
        Set<String> current = componentNames(record);
        return Stream.of(owner, record)
                .flatMap(each -> Mirrors.strings(each, Serialised.class, "dropped").stream())
                .map(name -> name.startsWith(storedName + ".") ? name.substring(storedName.length() + 1) : name)
                .filter(name -> !name.contains(".") && !current.contains(name))
                .distinct()
                .toList();
    }

    /** Each entry of {@code dropped} must apply to some constructor. */
    static void checkDropped(TypeElement owner, List<Variant> variants, Findings findings) {
        for (String entry : Mirrors.strings(owner, Serialised.class, "dropped")) {
            if (variants.stream()
                    .noneMatch(variant -> variant.dropped().stream()
                            .anyMatch(name -> entry.equals(name) || entry.equals(variant.name() + "." + name)))) {
                findings.error(
                        owner,
                        "dropped = \"" + Text.name(entry) + "\" must name a component that " + owner.getSimpleName()
                                + " has lost, as \"component\" or \"Constructor.component\".");
            }
        }
    }

    private static Set<String> componentNames(TypeElement record) {
        return record.getRecordComponents().stream()
                .map(each -> each.getSimpleName().toString())
                .collect(Collectors.toSet());
    }
}
