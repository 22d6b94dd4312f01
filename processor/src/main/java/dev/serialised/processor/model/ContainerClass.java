package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.serialised.Serialising;
import dev.serialised.form.NaturalOrder;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Forms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The class that a collection or optional is declared as.
 *
 * @param built the class that tells the runtime what to build
 * @param wildcards the indexes of the type arguments that are written {@code ? extends}
 */
public record ContainerClass(ClassName declared, Class<?> built, Set<Integer> wildcards) {
    /** By simple names, since the sequenced interfaces are newer than this code's Java. */
    private static final Map<String, Class<?>> BUILT = Map.ofEntries(
            Map.entry("Optional", Optional.class),
            Map.entry("List", List.class),
            Map.entry("Collection", Collection.class),
            Map.entry("ArrayList", ArrayList.class),
            Map.entry("Deque", LinkedList.class),
            Map.entry("Set", Set.class),
            Map.entry("HashSet", HashSet.class),
            Map.entry("EnumSet", EnumSet.class),
            Map.entry("LinkedHashSet", LinkedHashSet.class),
            Map.entry("SequencedSet", LinkedHashSet.class),
            Map.entry("SortedSet", TreeSet.class),
            Map.entry("NavigableSet", TreeSet.class),
            Map.entry("TreeSet", TreeSet.class),
            Map.entry("Map", Map.class),
            Map.entry("HashMap", HashMap.class),
            Map.entry("EnumMap", EnumMap.class),
            Map.entry("LinkedHashMap", LinkedHashMap.class),
            Map.entry("SequencedMap", LinkedHashMap.class),
            Map.entry("SortedMap", TreeMap.class),
            Map.entry("NavigableMap", TreeMap.class),
            Map.entry("TreeMap", TreeMap.class));

    /** Empty unless the class is a container that can be stored. */
    public static Optional<ContainerClass> of(ClassName declared, Set<Integer> wildcards) {
        return Optional.<Class<?>>ofNullable(
                        declared.equals(ClassName.get("java.util", declared.simpleName()))
                                ? BUILT.get(declared.simpleName())
                                : null)
                .map(built -> new ContainerClass(declared, built, wildcards));
    }

    /** The type of this container with these arguments. */
    public ValueType around(List<ValueType> arguments) {
        if (family() == Map.class) {
            return new MapType(arguments.get(0), arguments.get(1), this);
        } else if (family() == Set.class) {
            return new SetType(arguments.get(0), this);
        }
        return family() == List.class ? new ListType(arguments.get(0), this) : new OptionalType(arguments.get(0), this);
    }

    private Class<?> family() {
        return Stream.<Class<?>>of(Optional.class, Map.class, Set.class)
                .filter(each -> each.isAssignableFrom(built))
                .findFirst()
                .orElse(List.class);
    }

    /** Whether it is a {@code List}, {@code Set}, {@code Map} or {@code Optional} without wildcards. */
    boolean isPlain() {
        return built == family() && wildcards.isEmpty();
    }

    /** Whether it is a set or map that is stored as a list. */
    boolean keepsOrder() {
        return built == LinkedHashSet.class || built == LinkedHashMap.class;
    }

    public boolean isSorted() {
        return built == TreeSet.class || built == TreeMap.class;
    }

    public boolean isOfEnum() {
        return built == EnumSet.class || built == EnumMap.class;
    }

    /** Whether its view goes through the keys as they are stored. */
    boolean iteratesAsStored(ValueType key) {
        return !isSorted()
                || key instanceof EnumType
                || (key instanceof ScalarType scalar && NaturalOrder.isStored(scalar.scalar()));
    }

    TypeName javaType(ValueType container) {
        return parameterised(declared, container);
    }

    /** Processes such as {@code Serialising.map} write the interface, and a value on the heap has the declared class. */
    TypeName processType(ValueType container) {
        if (isPlain()) {
            return ValueType.parameterised(Serialising.class, javaType(container));
        }
        Class<?> common = built == Collection.class || built == LinkedList.class ? Collection.class : family();
        return ValueType.parameterised(
                Serialising.class, WildcardTypeName.subtypeOf(parameterised(ClassName.get(common), container)));
    }

    private TypeName parameterised(ClassName raw, ValueType container) {
        List<TypeName> arguments = new ArrayList<>();
        for (ValueType part : container.parts()) {
            TypeName type = part.javaType().box();
            arguments.add(wildcards.contains(arguments.size()) ? WildcardTypeName.subtypeOf(type) : type);
        }
        return ValueType.parameterised(raw, arguments);
    }

    /** An expression for the container's form, given that of the plain one. */
    CodeBlock form(ValueType container, CodeBlock plain) {
        if (isPlain()) {
            return plain;
        }
        CodeBlock forms = CodeBlock.of("$T.<$T, $T>", Forms.class, container.javaType(), container.readType());
        if (built == family()) {
            return CodeBlock.of("$Lretyped($Z$L)", forms, plain);
        }
        return isOfEnum() && container.parts().get(0) instanceof AdaptedType key
                ? CodeBlock.of("$LdeserialisedAs($Z$T.class, $T.class,$W$L)", forms, built, key.javaType(), plain)
                : CodeBlock.of("$LdeserialisedAs($Z$T.class,$W$L)", forms, built, plain);
    }

    /** An expression for the deserialised {@code values}, given the one for a plain container. */
    CodeBlock assemble(ValueType container, Gathering gathering, Supplier<CodeBlock> plain) {
        return built == family() || gathering.isFold()
                ? plain.get()
                : CodeBlock.of(
                        "$T.collection($L, values, bytes, start, end)",
                        Containers.class,
                        gathering.parts().formOf(container));
    }

    /** An expression for the elements or entries of a variable, in stored order. */
    static CodeBlock items(ValueType container, ValueType item, String variable, Parts parts) {
        return CodeBlock.of(
                "$T.<$T>items($L, $L)", Containers.class, Operand.typeFor(item), parts.formOf(container), variable);
    }
}
