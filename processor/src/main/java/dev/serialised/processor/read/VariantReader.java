package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.processor.model.ConversionMethod;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variable;
import dev.serialised.processor.model.Variant;
import dev.serialised.spi.Derived;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;

/** Reads the constructors of one annotated type. */
final class VariantReader {
    private final ProcessingEnvironment environment;
    private final TypeElement owner;
    private final List<Variable> variables;
    private final Optional<Set<String>> derivedNullables;
    private final Findings findings;
    private final Adapters ownersAdapters;

    /** The serialiser is given if the type comes from a class file. */
    VariantReader(
            ProcessingEnvironment environment,
            TypeElement owner,
            List<Variable> variables,
            Optional<TypeElement> serialiser,
            Findings findings) {
        this.environment = environment;
        this.owner = owner;
        this.variables = variables;
        this.derivedNullables = serialiser.map(each -> Set.copyOf(Mirrors.strings(each, Derived.class, "nullable")));
        this.findings = findings;
        this.ownersAdapters =
                new Adapters(environment, ClassName.get(owner).packageName(), findings).withThoseOf(owner);
    }

    /** Each constructor is a record or an enum constant. */
    List<Variant> read(List<Element> constructors) {
        List<String> names = storedNames(constructors);
        List<Variant> variants = new ArrayList<>();
        for (int tag = 0; tag < constructors.size(); tag++) {
            Element constructor = constructors.get(tag);
            findings.mention(constructor);
            findings.memberElements.add(new ArrayList<>());
            variants.add(
                    constructor instanceof TypeElement record
                            ? record(record, names.get(tag), tag)
                            : constant(constructor, names.get(tag)));
        }
        History.checkFormerNames(constructors, findings);
        History.checkDropped(owner, variants, findings);
        return variants;
    }

    /** The conversions in one of the type's records, or in a sealed interface above them. */
    List<ConversionMethod> conversionsIn(TypeElement home, List<Variant> variants) {
        Adapters adapters = home.equals(owner) ? ownersAdapters : ownersAdapters.withThoseOf(home);
        String packageName = ClassName.get(owner).packageName();
        return variablesOf(home)
                .map(scope -> new ConversionReader(
                                environment.getTypeUtils(), home, packageName, scope, adapters, findings)
                        .read(variants))
                .orElse(List.of());
    }

    /** Simple names, with the enclosing type's in front where two would be the same. */
    private List<String> storedNames(List<Element> constructors) {
        List<String> simple = constructors.stream()
                .map(each -> each.getSimpleName().toString())
                .toList();
        List<String> names = new ArrayList<>();
        for (Element constructor : constructors) {
            String name = constructor.getSimpleName().toString();
            if (Collections.frequency(simple, name) > 1
                    && constructor.getEnclosingElement() instanceof TypeElement outer) {
                name = outer.getSimpleName() + name;
            }
            if (names.contains(name)) {
                findings.error(
                        constructor,
                        "Two constructors of " + owner.getSimpleName() + " would be stored as " + name
                                + ". Rename one.");
            }
            names.add(name);
        }
        return names;
    }

    private Variant constant(Element constant, String name) {
        TypeElement enumeration = Mirrors.owner(constant);
        if (!variables.isEmpty()) {
            findings.error(
                    enumeration,
                    enumeration.getSimpleName() + " is an enum, so it cannot take the type parameters of "
                            + owner.getSimpleName() + ". Use generic records without components instead.");
        }
        return new Variant(
                name,
                ClassName.get(enumeration),
                Optional.of(constant.getSimpleName().toString()),
                List.of(),
                List.of(),
                History.formerNames(constant),
                List.of());
    }

    private Variant record(TypeElement record, String name, int tag) {
        Optional<Map<String, Variable>> scope = variablesOf(record);
        List<Member> members = new ArrayList<>();
        if (scope.isPresent()) {
            Adapters adapters = record.equals(owner) ? ownersAdapters : ownersAdapters.withThoseOf(record);
            for (RecordComponentElement component : record.getRecordComponents()) {
                member(new ComponentSite(record, component, environment.getTypeUtils()), tag, scope.get(), adapters)
                        .ifPresent(members::add);
            }
            History.checkFormerNames(record.getRecordComponents(), findings);
        }
        List<ValueType> arguments = record.getTypeParameters().stream()
                .<ValueType>flatMap(each ->
                        scope.map(known -> known.get(each.getSimpleName().toString())).stream())
                .toList();
        boolean isConstructor = !record.equals(owner);
        return new Variant(
                name,
                ClassName.get(record),
                Optional.empty(),
                arguments,
                members,
                isConstructor ? History.formerNames(record) : List.of(),
                History.dropped(owner, record, name));
    }

    private Optional<Member> member(ComponentSite site, int tag, Map<String, Variable> scope, Adapters adapters) {
        site.declarations().forEach(findings::mention);
        findings.memberElements.get(tag).add(site.place());
        Nullability nullability = derivedNullables
                .map(places -> Nullability.recorded(places, tag + "." + site.name()))
                .orElseGet(() -> Nullability.of(site));
        if (nullability.isOnlyInSource()) {
            findings.withDiscardedNullables.add(site.record());
        }
        return new TypeReader(site.place(), ClassName.get(owner).packageName(), scope, adapters, findings)
                .read(site.type(), nullability)
                .map(type -> new Member(
                        site.name(),
                        type,
                        site.strings(Formerly.class),
                        site.strings(Default.class).stream().findFirst(),
                        nullability.declarationAnnotation(),
                        nullability.places()));
    }

    /** What each of a record's type parameters is called in the annotated type. */
    private Optional<Map<String, Variable>> variablesOf(TypeElement record) {
        Types types = environment.getTypeUtils();
        List<? extends TypeMirror> passed = Mirrors.supertype(types, record.asType(), owner.getQualifiedName())
                .<List<? extends TypeMirror>>map(DeclaredType::getTypeArguments)
                .orElse(List.of());
        Map<String, Variable> scope = new HashMap<>();
        for (int i = 0; i < passed.size(); i++) {
            if (passed.get(i) instanceof TypeVariable variable
                    && sameBounds(variable, owner.getTypeParameters().get(i))) {
                scope.put(variable.asElement().getSimpleName().toString(), variables.get(i));
            }
        }
        if (scope.size() == variables.size()
                && scope.size() == record.getTypeParameters().size()) {
            return Optional.of(scope);
        }
        if (variables.isEmpty()) {
            return findings.error(
                    record,
                    record.getSimpleName() + " has type parameters that " + owner.getSimpleName()
                            + " lacks, so nothing says what they stand for. Give " + owner.getSimpleName()
                            + " the same ones.");
        }
        String list = variables.stream().map(Variable::name).collect(Collectors.joining(", ", "<", ">"));
        return findings.error(
                record,
                record.getSimpleName() + " must be a constructor of every " + owner.getSimpleName() + list
                        + ". Declare it as " + record.getSimpleName() + list + " implements " + owner.getSimpleName()
                        + list
                        + ", with the same bounds.");
    }

    private boolean sameBounds(TypeVariable variable, TypeParameterElement parameter) {
        Function<Element, Set<String>> bounds = each -> ((TypeParameterElement) each)
                .getBounds().stream()
                        .map(bound -> TypeName.get(environment.getTypeUtils().erasure(bound)))
                        .filter(bound -> !bound.equals(ClassName.OBJECT))
                        .map(TypeName::toString)
                        .collect(Collectors.toSet());
        return bounds.apply(variable.asElement()).equals(bounds.apply(parameter));
    }
}
