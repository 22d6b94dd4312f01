package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.serialised.Serialised;
import dev.serialised.processor.model.ConversionMethod;
import dev.serialised.processor.model.Declaration;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.TypeId;
import dev.serialised.processor.model.Variable;
import dev.serialised.processor.model.Variant;
import dev.serialised.schema.Limits;
import dev.serialised.spi.Derived;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads one annotated type, from source or from a class file. */
final class DeclarationReader {
    private final ProcessingEnvironment environment;
    private final SourceTypes sources;
    private final HiddenNullables hiddenNullables;
    private final TypeElement type;
    private final Findings findings;

    /** The type, and the records and sealed interfaces below it. */
    private final Set<TypeElement> hierarchy = new LinkedHashSet<>();

    DeclarationReader(
            ProcessingEnvironment environment,
            SourceTypes sources,
            HiddenNullables hiddenNullables,
            TypeElement type,
            Findings findings) {
        this.environment = environment;
        this.sources = sources;
        this.hiddenNullables = hiddenNullables;
        this.type = type;
        this.findings = findings;
    }

    Optional<Declaration> read() {
        TypeId id = Mirrors.idOf(type);
        boolean isSealed =
                type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
        if (!isSealed && type.getKind() != ElementKind.RECORD) {
            return findings.error(
                    type,
                    "@Serialised goes on a record or a sealed interface, and " + name() + " is neither. " + remedy());
        }
        if (!Mirrors.isVisibleFrom(type, id.type().packageName())) {
            return findings.error(type, privateType(type));
        }
        if (Mirrors.strings(type, Serialised.class, "name").stream()
                .anyMatch(name -> !name.isEmpty() && !Mirrors.isPrefix(name))) {
            findings.error(
                    type,
                    "The name in @Serialised is the prefix of the generated classes, so it must be a Java identifier.");
        }
        Optional<TypeElement> serialiser = Optional.empty();
        if (!sources.contains(type)) {
            serialiser = Optional.ofNullable(
                    environment.getElementUtils().getTypeElement(id.serialiser().canonicalName()));
            if (serialiser
                    .flatMap(each -> Mirrors.annotation(each, Derived.class))
                    .isEmpty()) {
                return findings.error(
                        type,
                        type + " is @Serialised, but " + id.serialiser().simpleName()
                                + " is missing. Compile that type with the Serialised processor too.");
            }
        }
        findings.mention(type);
        List<Variable> variables = variables();
        VariantReader reader = new VariantReader(environment, type, variables, serialiser, findings);
        hierarchy.add(type);
        List<Element> constructors = isSealed ? constructors(serialiser) : List.of(type);
        List<Variant> variants = reader.read(constructors);
        Optional<String> fallback = History.fallbackAmong(isSealed ? constructors : List.of(), findings)
                .map(tag -> variants.get(tag).name());
        List<ConversionMethod> conversions =
                serialiser.isEmpty() && findings.errors.isEmpty() ? conversions(reader, variants) : List.of();
        if (!findings.errors.isEmpty() || !findings.unresolved.isEmpty()) {
            return Optional.empty();
        }
        List<TypeVariableName> bounded =
                type.getTypeParameters().stream().map(Nullability::withBounds).toList();
        return Optional.of(new Declaration(
                id,
                isSealed,
                isCompact(serialiser),
                Mirrors.isPublic(type),
                Nullability.isNullMarked(type),
                variables,
                bounded,
                variants,
                isSealed ? accessors() : List.of(),
                fallback,
                conversions));
    }

    private List<ConversionMethod> conversions(VariantReader reader, List<Variant> variants) {
        List<ConversionMethod> conversions = new ArrayList<>();
        for (TypeElement home : hierarchy) {
            boolean hasAny = !ConversionReader.methodsIn(home).isEmpty();
            if (hasAny && sources.isSource(home)) {
                conversions.addAll(reader.conversionsIn(home, variants));
            } else if (hasAny) {
                findings.error(
                        type,
                        home.getSimpleName() + " comes from a class file, which may lack the names of its conversions'"
                                + " parameters. " + compileTogetherWith(type) + ".");
            }
        }
        return conversions;
    }

    private List<String> accessors() {
        return ElementFilter.methodsIn(environment.getElementUtils().getAllMembers(type)).stream()
                .filter(method -> method.getParameters().isEmpty()
                        && Mirrors.owner(method).getKind() == ElementKind.INTERFACE
                        && method.getModifiers().contains(Modifier.PUBLIC)
                        && !method.getModifiers().contains(Modifier.STATIC))
                .map(method -> method.getSimpleName().toString())
                .toList();
    }

    /** A compiled type has the layout that its code has, whatever its package says by now. */
    private boolean isCompact(Optional<TypeElement> serialiser) {
        if (serialiser.isPresent()) {
            return Mirrors.values(serialiser.get(), Derived.class, "compact").contains(true);
        }
        List<Object> own = Mirrors.values(type, Serialised.class, "compact");
        Element home = environment.getElementUtils().getPackageOf(type);
        return (own.isEmpty() ? Mirrors.values(home, Serialised.Defaults.class, "compact") : own).contains(true);
    }

    static String privateType(TypeElement hidden) {
        return hidden.getSimpleName() + " is private, or inside a private class, so generated code cannot name it."
                + " Make it package-private or public.";
    }

    private String remedy() {
        return switch (type.getKind()) {
            case INTERFACE -> "Declare it sealed.";
            case ENUM -> "An enum needs no annotation: use it as a component.";
            default -> "Make it a record, or store it through an Adapter.";
        };
    }

    private List<Variable> variables() {
        Set<String> taken = new HashSet<>();
        type.getTypeParameters()
                .forEach(parameter -> taken.add(parameter.getSimpleName().toString()));
        return type.getTypeParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .map(name -> new Variable(name, Identifiers.claim("P" + name, taken)))
                .toList();
    }

    /** The records and enum constants, in the order of their tags. */
    private List<Element> constructors(Optional<TypeElement> serialiser) {
        Set<Element> found = new LinkedHashSet<>();
        collect(type, new PermitsOrder(type, sources, findings), found);
        List<Element> constructors = new ArrayList<>(found);
        serialiser.ifPresent(generated -> sortAsIn(generated, constructors));
        if (constructors.size() > Limits.CONSTRUCTORS) {
            findings.error(
                    type,
                    name() + " has " + constructors.size() + " constructors, but a tag is one byte and the limit is "
                            + Limits.CONSTRUCTORS
                            + ". Move some into a second @Serialised sealed interface, held by one constructor.");
        } else if (constructors.isEmpty() && findings.errors.isEmpty() && findings.unresolved.isEmpty()) {
            findings.error(type, name() + " has no constructors. Add a record that implements it.");
        }
        return constructors;
    }

    private void sortAsIn(TypeElement serialiser, List<Element> constructors) {
        List<String> order = Mirrors.strings(serialiser, Derived.class, "constructors");
        Function<Element, String> canonicalName = each -> each instanceof TypeElement record
                ? record.getQualifiedName().toString()
                : Mirrors.owner(each).getQualifiedName() + "." + each.getSimpleName();
        constructors.sort(Comparator.comparing(canonicalName.andThen(order::indexOf)));
        if (findings.errors.isEmpty()
                && findings.unresolved.isEmpty()
                && !constructors.stream().map(canonicalName).toList().equals(order)) {
            findings.error(
                    type,
                    serialiser.getSimpleName() + " was generated for other constructors than " + type
                            + " now has. Compile that type again, with the Serialised processor.");
        }
    }

    private void collect(TypeElement sealed, PermitsOrder order, Set<Element> found) {
        for (TypeElement permitted : order.of(sealed)) {
            findings.mention(permitted);
            if (!sources.contains(type) && sources.contains(permitted)) {
                findings.error(
                        type,
                        type + " comes from a class file, so its generated classes would miss any change to "
                                + permitted.getSimpleName() + ". " + compileTogetherWith(permitted) + ".");
                return;
            }
            if (!Mirrors.isVisibleFrom(permitted, ClassName.get(type).packageName())) {
                boolean samePackage = ClassName.get(permitted)
                        .packageName()
                        .equals(ClassName.get(type).packageName());
                findings.error(
                        permitted,
                        samePackage
                                ? privateType(permitted)
                                : permitted.getSimpleName() + " is in another package than " + name()
                                        + ", so it must be public.");
            } else if (permitted.getKind() == ElementKind.RECORD) {
                found.add(permitted);
                hierarchy.add(permitted);
                checkNullablesAreShown(permitted);
            } else if (permitted.getKind() == ElementKind.ENUM) {
                found.addAll(Mirrors.enumConstants(permitted));
            } else if (permitted.getKind() == ElementKind.INTERFACE
                    && permitted.getModifiers().contains(Modifier.SEALED)) {
                hierarchy.add(permitted);
                collect(permitted, order, found);
            } else if (permitted.getKind() == ElementKind.INTERFACE
                    || permitted.getModifiers().contains(Modifier.NON_SEALED)) {
                findings.error(
                        permitted,
                        permitted.getSimpleName() + " is non-sealed, so the constructors of " + name()
                                + " cannot be listed. Make it a record or a sealed interface.");
            } else {
                findings.error(
                        permitted,
                        permitted.getSimpleName() + " is a class, but each subtype of " + name()
                                + " must be a record, an enum or a sealed interface. Make it a record.");
            }
        }
    }

    private void checkNullablesAreShown(TypeElement record) {
        if (!sources.contains(type) || sources.isSource(record)) {
            return;
        }
        if (hiddenNullables.wereDiscarded(record)) {
            findings.error(
                    type,
                    record.getSimpleName() + " comes from a class file, which lacks its @Nullable, since that"
                            + " annotation has source retention. " + compileTogetherWith(type) + ".");
        } else if (hiddenNullables.areHiddenByCompiler(record)) {
            findings.error(
                    type,
                    record.getSimpleName() + " comes from a class file, where this compiler hides @Nullable. "
                            + compileTogetherWith(type) + ", or use JDK 22 or later.");
        }
    }

    static String compileTogetherWith(TypeElement other) {
        return "Compile it together with " + other.getSimpleName() + ", as a full rebuild does";
    }

    private Name name() {
        return type.getSimpleName();
    }
}
