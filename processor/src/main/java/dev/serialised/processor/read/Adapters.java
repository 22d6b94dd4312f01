package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import dev.serialised.Adapter;
import dev.serialised.Serialised;
import dev.serialised.spi.Derived;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The adapters that apply to a record's components, checked. */
final class Adapters {
    record Entry(TypeElement adapter, TypeMirror adapted, TypeMirror stored, Element namedOn, boolean isDefault) {}

    private final ProcessingEnvironment environment;
    private final String packageName;
    private final Findings findings;
    private final List<Entry> entries = new ArrayList<>();

    /** The types of adapters that have had their error, so that components of those types need no second one. */
    private final List<TypeMirror> excused = new ArrayList<>();

    private boolean incomplete;
    private boolean hasDefaults;

    Adapters(ProcessingEnvironment environment, String packageName, Findings findings) {
        this.environment = environment;
        this.packageName = packageName;
        this.findings = findings;
    }

    /** These adapters, and those that a type's own annotation names. The first type brings its package's too. */
    Adapters withThoseOf(TypeElement annotated) {
        Adapters more = new Adapters(environment, packageName, findings);
        more.entries.addAll(entries);
        more.excused.addAll(excused);
        more.incomplete = incomplete;
        more.hasDefaults = true;
        if (!hasDefaults) {
            more.addDefaultsOf(annotated);
        }
        more.addAll(Mirrors.values(annotated, Serialised.class, "adapters"), annotated, false);
        return more;
    }

    /** A compiled type has the adapters that its code has, whatever its package says by now. */
    private void addDefaultsOf(TypeElement annotated) {
        Elements elements = environment.getElementUtils();
        if (!findings.isCompiled.getAsBoolean()) {
            Element home = elements.getPackageOf(annotated);
            addAll(Mirrors.values(home, Serialised.Defaults.class, "adapters"), home, true);
            return;
        }
        TypeElement serialiser =
                elements.getTypeElement(Mirrors.idOf(annotated).serialiser().canonicalName());
        List<Object> recorded = Mirrors.strings(Objects.requireNonNull(serialiser), Derived.class, "adapters").stream()
                .map(name -> Optional.ofNullable(elements.getTypeElement(name))
                        .<Object>map(Element::asType)
                        .orElse(name))
                .toList();
        addAll(recorded, annotated, true);
    }

    private void addAll(List<Object> classes, Element namedOn, boolean areDefaults) {
        for (Object value : classes) {
            if (value instanceof DeclaredType type && type.getKind() == TypeKind.DECLARED) {
                add(Mirrors.element(type), namedOn, areDefaults);
            } else {
                findings.unresolved(namedOn, "of an adapter");
                incomplete = true;
            }
        }
    }

    /** A type's own adapter wins over its package's. */
    Optional<Entry> find(TypeMirror type) {
        return entries.stream()
                .filter(entry -> isSame(entry.adapted(), type))
                .min(Comparator.comparing(Entry::isDefault));
    }

    boolean isSame(TypeMirror one, TypeMirror other) {
        return environment.getTypeUtils().isSameType(one, other);
    }

    /** Whether an adapter that could not be read may have been meant for this type. */
    boolean excuses(TypeMirror type) {
        return incomplete || excused.stream().anyMatch(each -> isSame(each, type));
    }

    private void add(TypeElement adapter, Element annotated, boolean isDefault) {
        List<? extends TypeMirror> arguments = Mirrors.supertype(
                        environment.getTypeUtils(), adapter.asType(), Adapter.class.getName())
                .<List<? extends TypeMirror>>map(DeclaredType::getTypeArguments)
                .orElse(List.of());
        String subject = "The adapter " + adapter.getSimpleName();
        if (arguments.size() != 2 || !adapter.getTypeParameters().isEmpty()) {
            findings.error(
                    annotated,
                    subject + " must implement Adapter<T, S> for two definite types, and have no type parameters.");
            incomplete = true;
        } else if (arguments.stream().anyMatch(each -> each.getKind() == TypeKind.ERROR)) {
            findings.unresolved(annotated, arguments);
            incomplete = true;
        } else if (!canConstruct(adapter)) {
            findings.error(
                    annotated,
                    subject + " must be a concrete top-level or static class, with a constructor that takes"
                            + " nothing, declares no exception, and is visible in this package.");
            excused.add(arguments.get(0));
        } else {
            Optional<Entry> rival = find(arguments.get(0))
                    .filter(entry -> !entry.adapter().equals(adapter) && entry.isDefault() == isDefault);
            rival.ifPresent(entry -> findings.error(
                    annotated,
                    "The adapters " + adapter.getSimpleName() + " and "
                            + entry.adapter().getSimpleName() + " both adapt " + arguments.get(0) + ". Keep one."));
            findings.mention(adapter);
            entries.add(new Entry(adapter, arguments.get(0), arguments.get(1), annotated, isDefault));
        }
    }

    private boolean canConstruct(TypeElement adapter) {
        boolean samePackage = ClassName.get(adapter).packageName().equals(packageName);
        return Mirrors.isVisibleFrom(adapter, packageName)
                && !adapter.getModifiers().contains(Modifier.ABSTRACT)
                && (adapter.getNestingKind() == NestingKind.TOP_LEVEL
                        || adapter.getModifiers().contains(Modifier.STATIC))
                && ElementFilter.constructorsIn(adapter.getEnclosedElements()).stream()
                        .anyMatch(constructor -> constructor.getParameters().isEmpty()
                                && constructor.getThrownTypes().isEmpty()
                                && (samePackage
                                        ? !constructor.getModifiers().contains(Modifier.PRIVATE)
                                        : constructor.getModifiers().contains(Modifier.PUBLIC)));
    }
}
