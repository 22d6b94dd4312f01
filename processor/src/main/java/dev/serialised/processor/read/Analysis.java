package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.Universe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * One round: reads the annotated types and all that they reach, and checks them in stages. A type with an error, and
 * any type that reaches it, takes no part in later stages, so one mistake gives one message.
 */
public final class Analysis {
    private final ProcessingEnvironment environment;
    private final SourceTypes sources;
    private final HiddenNullables hiddenNullables;
    private final NameClashes nameClashes;
    private final boolean lastRound;
    private final Set<TypeElement> roots = new HashSet<>();
    private final Map<TypeElement, Findings> readings = new HashMap<>();
    private final Map<TypeElement, Declaration> declarations = new HashMap<>();
    private final Map<TypeElement, Set<TypeElement>> reached = new HashMap<>();
    private final Set<Findings.Problem> reported = new HashSet<>();
    private final List<TypeElement> unresolved = new ArrayList<>();

    /** {@code generated} maps each class of an earlier round to its annotated type, and gains this round's. */
    public Analysis(
            ProcessingEnvironment environment,
            SourceTypes sources,
            HiddenNullables hiddenNullables,
            Map<ClassName, ClassName> generated,
            boolean lastRound) {
        this.environment = environment;
        this.sources = sources;
        this.hiddenNullables = hiddenNullables;
        this.nameClashes = new NameClashes(environment, generated);
        this.lastRound = lastRound;
    }

    /** Reports every error, and returns the types whose code can be generated. */
    public Map<TypeElement, Subject> run(Set<TypeElement> types) {
        roots.addAll(types);
        types.forEach(this::reach);
        for (TypeElement type : types) {
            if (!lastRound && findingsBelow(type).anyMatch(findings -> !findings.unresolved.isEmpty())) {
                unresolved.add(type);
            }
            Declaration declaration = declarations.get(type);
            if (declaration != null) {
                attempt(type, () -> nameClashes.check(type, declaration.id(), findings(type)));
            }
        }
        sound(types).forEach(type -> attempt(type, () -> checks(type).recursionIsRegular()));
        innermostFirst(types, Checks::groupHasOneInstanceOfEach);
        innermostFirst(types, Checks::hasFiniteValue);
        innermostFirst(types, Checks::optionalsHoldNoNull);
        innermostFirst(types, Checks::isWithinLimits);
        Map<TypeElement, Subject> subjects = new LinkedHashMap<>();
        sound(types)
                .forEach(type ->
                        attempt(type, () -> subjects.put(type, checks(type).subject(warnings(type)))));
        sound(types).forEach(type -> attempt(type, () -> noteDiscardedNullables(type)));
        subjects.keySet().retainAll(sound(types));
        types.forEach(this::report);
        return subjects;
    }

    /** The types to try again in the next round. */
    public List<TypeElement> unresolved() {
        return unresolved;
    }

    /** Reads the type, the first time that it is asked for. */
    private Findings findings(TypeElement type) {
        Findings known = readings.get(type);
        if (known != null) {
            return known;
        }
        Findings findings = new Findings(environment, () -> !sources.contains(type));
        readings.put(type, findings);
        attempt(type, () -> read(type, findings).ifPresent(declaration -> declarations.put(type, declaration)));
        return findings;
    }

    private Optional<Declaration> read(TypeElement type, Findings findings) {
        if (roots.contains(type) && !sources.contains(type)) {
            return findings.error(
                    type,
                    "The compiler shows " + type + " only as a class file, which may have lost a @Nullable or the"
                            + " order of its tags. Compile it from source, as a clean build does.");
        }
        return new DeclarationReader(environment, sources, hiddenNullables, type, findings).read();
    }

    /** A crash is one more error of the type. */
    private void attempt(TypeElement type, Runnable work) {
        Crash.guard(type, work, message -> findings(type).error(type, message));
    }

    /** Only a record outside the type's own declaration can be left out when the type is compiled again. */
    private void noteDiscardedNullables(TypeElement type) {
        findings(type).withDiscardedNullables.stream()
                .filter(record -> !Mirrors.topLevel(record).equals(Mirrors.topLevel(type)))
                .forEach(hiddenNullables::noteDiscarded);
    }

    private Set<TypeElement> reach(TypeElement type) {
        return reached.computeIfAbsent(type, unused -> {
            Set<TypeElement> all = new LinkedHashSet<>(List.of(type));
            all.addAll(Universe.reachable(type, each -> findings(each).references.stream()));
            return all;
        });
    }

    private Stream<Findings> findingsBelow(TypeElement type) {
        return reach(type).stream().map(this::findings);
    }

    private Set<TypeElement> sound(Set<TypeElement> types) {
        return types.stream().filter(this::isSound).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean isSound(TypeElement type) {
        return findingsBelow(type).allMatch(findings -> findings.errors.isEmpty() && findings.unresolved.isEmpty());
    }

    /** For a rule that a type breaks whenever a type inside it does, so that only the cause is reported. */
    private void innermostFirst(Set<TypeElement> types, Consumer<Checks> rule) {
        List<TypeElement> ordered = new ArrayList<>(types);
        ordered.sort(Comparator.comparingInt(type -> reach(type).size()));
        for (TypeElement type : ordered) {
            if (isSound(type)) {
                attempt(type, () -> rule.accept(checks(type)));
            }
        }
    }

    private Checks checks(TypeElement type) {
        Map<ClassName, Declaration> universe = new LinkedHashMap<>();
        reach(type).forEach(each -> universe.put(ClassName.get(each), declarationOf(each)));
        return new Checks(type, declarationOf(type), new Universe(universe), findings(type));
    }

    private Declaration declarationOf(TypeElement sound) {
        return Objects.requireNonNull(declarations.get(sound));
    }

    private Set<String> warnings(TypeElement type) {
        Set<String> warnings = new TreeSet<>();
        findingsBelow(type).forEach(findings -> warnings.addAll(findings.warnings));
        ModuleElement module = environment.getElementUtils().getModuleOf(type);
        if (module != null && !module.isUnnamed() && Mirrors.isPublic(type)) {
            // The module need not require the runtime transitively.
            warnings.add("exports");
        }
        return warnings;
    }

    /** A problem in a class file has no source to point at, so it goes on the type that uses the class. */
    private void report(TypeElement type) {
        for (TypeElement each : reach(type)) {
            Findings findings = findings(each);
            Stream.concat(findings.errors.stream(), lastRound ? findings.unresolved.stream() : Stream.empty())
                    .filter(reported::add)
                    .forEach(problem -> print(
                            problem.message(),
                            roots.contains(each) || sources.contains(each) ? problem.element() : type));
        }
    }

    /** Eclipse's compiler prints neither file nor line for a record or a component, so the message names the place. */
    private void print(String message, Element place) {
        String where = !Mirrors.isFromEclipse(place)
                ? ""
                : place instanceof QualifiedNameable type
                        ? type.getQualifiedName() + ": "
                        : Mirrors.owner(place).getQualifiedName() + "." + place.getSimpleName() + ": ";
        environment.getMessager().printMessage(Diagnostic.Kind.ERROR, where + message, place);
    }
}
