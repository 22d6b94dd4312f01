package dev.serialised.compatibility;

import static java.util.stream.Collectors.toCollection;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Compares a type's place in its hierarchy, as a user sees it. So a hidden supertype may move if its members stay, and a
 * type that only the library implements may gain abstract methods.
 */
final class Hierarchy {
    /** With the interfaces nested in them. Java cannot seal these, as their implementations are generated or hidden. */
    private static final Set<String> ONLY_THE_LIBRARY_IMPLEMENTS = Set.of(
            "dev.serialised.ArrayEditor",
            "dev.serialised.ArrayPointer",
            "dev.serialised.ListPointer",
            "dev.serialised.MapPointer",
            "dev.serialised.Mapped",
            "dev.serialised.Pointer",
            "dev.serialised.SetPointer",
            "dev.serialised.Utf8");

    private final Class<?> released;
    private final Class<?> today;
    private final List<String> breaks = new ArrayList<>();

    private Hierarchy(Class<?> released, Class<?> today) {
        this.released = released;
        this.today = today;
    }

    static List<String> breaks(Class<?> released, ClassLoader today) {
        return find(released.getName(), today)
                .map(type -> new Hierarchy(released, type).compare())
                .orElse(List.of(released.getName() + ": is gone"));
    }

    static Optional<Class<?>> find(String name, ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    static boolean isVisible(Class<?> type) {
        return isOffered(type.getModifiers()) && (!type.isMemberClass() || isVisible(type.getEnclosingClass()));
    }

    private List<String> compare() {
        mayNotLose("the supertype", Hierarchy::visibleSupertypes);
        mayNotLose("the member", Hierarchy::members);
        mayNotGain("a case that a switch must cover:", Hierarchy::cases);
        if (isOpen(released)) {
            mayNotGain("a method that its subtypes must implement:", Hierarchy::obligations);
        }
        return breaks;
    }

    private void mayNotLose(String what, Function<Class<?>, Stream<String>> aspect) {
        noteEach("lost " + what, aspect.apply(released), aspect.apply(today));
    }

    private void mayNotGain(String what, Function<Class<?>, Stream<String>> aspect) {
        noteEach("gained " + what, aspect.apply(today), aspect.apply(released));
    }

    private void noteEach(String what, Stream<String> these, Stream<String> except) {
        Set<String> rest = these.collect(toCollection(TreeSet::new));
        except.forEach(rest::remove);
        rest.forEach(each -> breaks.add(released.getName() + ": " + what + " " + each));
    }

    /** Whether a user's class, or a generated one, can extend it directly. */
    private static boolean isOpen(Class<?> type) {
        if (type.isSealed()) {
            return false;
        }
        return type.isInterface()
                ? !ONLY_THE_LIBRARY_IMPLEMENTS.contains(type.getNestHost().getName())
                : Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isOffered(each.getModifiers()));
    }

    private static Stream<String> visibleSupertypes(Class<?> type) {
        return lineage(type).filter(Hierarchy::isVisible).map(Class::getName);
    }

    private static Stream<String> members(Class<?> type) {
        return lineage(type)
                .flatMap(owner -> Stream.<Member>concat(
                        Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getDeclaredFields())))
                .filter(member -> isOffered(member.getModifiers()) && !member.isSynthetic())
                .flatMap(member -> {
                    String name = (Modifier.isStatic(member.getModifiers()) ? "static " : "") + signature(member);
                    return Modifier.isPublic(member.getModifiers())
                            ? Stream.of(name, "public " + name)
                            : Stream.of(name);
                });
    }

    /** A sealed type with one subtype hides its implementation, and offers no cases. */
    private static Stream<String> cases(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getFields()).filter(Field::isEnumConstant).map(Field::getName);
        }
        return type.isSealed() && type.getPermittedSubclasses().length > 1
                ? Stream.of(type.getPermittedSubclasses()).map(Class::getName)
                : Stream.empty();
    }

    private static Stream<String> obligations(Class<?> type) {
        Map<String, Method> nearest = new HashMap<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Stream.of(owner.getDeclaredMethods()).forEach(method -> nearest.putIfAbsent(signature(method), method));
        }
        Stream.of(type.getMethods()).forEach(method -> nearest.putIfAbsent(signature(method), method));
        // No use of an annotation must mention an element that has a default.
        return nearest.values().stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                .map(Hierarchy::signature);
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Hierarchy::lineage));
    }

    private static String signature(Member member) {
        return member instanceof Method method
                ? method.getName()
                        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                                .descriptorString()
                : member.getName() + ":" + ((Field) member).getType().descriptorString();
    }

    private static boolean isOffered(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
