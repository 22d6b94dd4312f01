package dev.serialised.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;

/** What reading one declaration turned up besides its model. */
final class Findings {
    record Problem(Element element, String message) {}

    final List<Problem> errors = new ArrayList<>();

    /** Types that another processor may yet generate. They become errors in the last round. */
    final List<Problem> unresolved = new ArrayList<>();

    /** The annotated types that the components mention. */
    final Set<TypeElement> references = new LinkedHashSet<>();

    /** The element of each member, by variant, to put later errors on. */
    final List<List<Element>> memberElements = new ArrayList<>();

    /** The records with a {@code Nullable} that their class files will lack. */
    final Set<TypeElement> withDiscardedNullables = new LinkedHashSet<>();

    final Set<String> warnings = new TreeSet<>();

    /** Whether the declaration has been through the processor before, and comes from its class file. */
    final BooleanSupplier isCompiled;

    private final ProcessingEnvironment environment;

    Findings(ProcessingEnvironment environment, BooleanSupplier isCompiled) {
        this.environment = environment;
        this.isCompiled = isCompiled;
    }

    Types types() {
        return environment.getTypeUtils();
    }

    /** Records an error, and returns nothing in place of the thing that could not be read. */
    <T> Optional<T> error(Element element, String message) {
        errors.add(new Problem(element, message));
        return Optional.empty();
    }

    <T> Optional<T> unresolved(Element element, Object type) {
        unresolved.add(
                new Problem(element, "The type " + type + " cannot be resolved. Check its import and the class path."));
        return Optional.empty();
    }

    /** Notes that generated code will mention an element, which lint may object to. */
    void mention(Element element) {
        if (environment.getElementUtils().isDeprecated(element)
                || Mirrors.annotation(element, Deprecated.class).isPresent()) {
            warnings.add(
                    Mirrors.values(element, Deprecated.class, "forRemoval").contains(true) ? "removal" : "deprecation");
        }
        if (element instanceof TypeElement type) {
            if (type.getEnclosingElement() instanceof TypeElement outer) {
                mention(outer);
            } else if (!type.getModifiers().contains(Modifier.PUBLIC)) {
                // It may share a file with another class.
                warnings.add("auxiliaryclass");
            }
        }
    }
}
