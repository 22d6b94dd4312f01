package dev.serialised.compatibility;

import static java.util.stream.Collectors.toSet;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What japicmp finds incompatible, in binary or in source, in a released type and the members that it declares. */
final class DeclaredMembers {
    /** japicmp cannot tell which supertypes are hidden, or who can implement a type, so {@link Hierarchy} judges these. */
    private static final Set<JApiCompatibilityChangeType> INHERITED = EnumSet.of(
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_REMOVED_IN_SUPERCLASS,
            JApiCompatibilityChangeType.FIELD_REMOVED_IN_SUPERCLASS);

    private final List<String> breaks = new ArrayList<>();

    private DeclaredMembers() {}

    static List<String> breaks(Path released, Path today, List<Class<?>> api) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(released, Version.RELEASED));
        options.setNewClassPath(classPath(today, Version.TODAY));
        Set<String> names = api.stream().map(Class::getName).collect(toSet());

        DeclaredMembers members = new DeclaredMembers();
        new JarArchiveComparator(options)
                        .compare(
                                new JApiCmpArchive(released.toFile(), "released"),
                                new JApiCmpArchive(today.toFile(), "today"))
                        .stream()
                        .filter(type -> names.contains(type.getFullyQualifiedName()))
                        .forEach(members::check);
        return members.breaks;
    }

    private static List<String> classPath(Path jar, Version version) {
        return Jars.join(List.of(jar), version.classPath()).stream()
                .map(Path::toString)
                .toList();
    }

    /** A new member breaks nothing unless it is abstract, which is for {@link Hierarchy} too. */
    private void check(JApiClass type) {
        String name = type.getFullyQualifiedName();
        note(name, type);
        for (JApiField field : type.getFields()) {
            if (wasOffered(field.getAccessModifier().getOldModifier())) {
                note(name + "." + field.getName(), field);
            }
        }
        Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
                .filter(member -> wasOffered(member.getAccessModifier().getOldModifier()))
                .forEach(member -> {
                    List<JApiParameter> parameters = member.getParameters();
                    String signature = name + "." + member.getName()
                            + parameters.stream().map(JApiParameter::getType).toList();
                    note(signature, member);
                    parameters.forEach(parameter -> note(signature, parameter));
                    if (member instanceof JApiMethod method) {
                        note(signature, method.getReturnType());
                    }
                });
    }

    private static boolean wasOffered(Optional<AccessModifier> access) {
        return access.filter(Set.of(AccessModifier.PUBLIC, AccessModifier.PROTECTED)::contains)
                .isPresent();
    }

    private void note(String name, JApiCompatibility element) {
        for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
            if (!(change.isBinaryCompatible() && change.isSourceCompatible())
                    && !INHERITED.contains(change.getType())) {
                breaks.add(name + ": " + change.getType());
            }
        }
    }
}
