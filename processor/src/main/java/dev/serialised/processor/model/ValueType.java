package dev.serialised.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.serialised.Serialising;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The type of a component. Each kind knows its Java types, its run-time form, its description and its code. The code
 * goes through the form unless the kind has a straighter line.
 */
public interface ValueType {
    /** The type as the user declared it. */
    TypeName javaType();

    /** What an accessor returns. */
    default TypeName readType() {
        return javaType();
    }

    /** What an editor's accessor returns, if anything inside can be edited. */
    default Optional<TypeName> editorType() {
        return Optional.empty();
    }

    /** An expression for the {@code Form}. */
    CodeBlock form(Parts parts);

    /** Whether that expression is only a name, and so needs no constant. */
    default boolean hasNamedForm(Parts parts) {
        return false;
    }

    default TypeName formType() {
        return parameterised(Form.class, javaType(), readType());
    }

    /** The type as part of an identifier: {@code ListOfString}. */
    String title();

    /** An expression for what an accessor returns. */
    default CodeBlock read(Slot slot, Parts parts) {
        return CodeBlock.of("$L.$L(bytes, $L)", parts.formOf(this), slot.method("read"), slot.range());
    }

    /** An expression for the deserialised value. */
    default CodeBlock load(Slot slot, Parts parts) {
        return gather(slot, parts);
    }

    /** An expression that deserialises or folds a container's parts. Other kinds are only ever deserialised. */
    default CodeBlock gather(Slot slot, Gathering gathering) {
        return CodeBlock.of(
                "$L.$L(bytes, $L, depth + 1)", gathering.parts().formOf(this), slot.method("load"), slot.range());
    }

    /** A call that validates. */
    default CodeBlock check(Slot slot, Parts parts) {
        return parts.checkByForm(slot);
    }

    /** A call that appends a value to {@code out}. */
    default CodeBlock write(Layout layout, Operand value, Parts parts) {
        return isCell()
                ? put(layout, Position.at("out.claim(" + layout.width() + ")"), value, parts)
                : CodeBlock.of("$L.write(out, $L, depth + 1)", parts.formOf(this), value.code());
    }

    /** The same for the last component of a layer. */
    default CodeBlock writeLast(Layout layout, Operand value, Parts parts) {
        return write(layout, value, parts);
    }

    /** Whether the type is a few bytes that {@link #put} can write. */
    default boolean isCell() {
        return false;
    }

    /** A call that writes a value into room that is claimed. */
    default CodeBlock put(Layout layout, Position at, Operand value, Parts parts) {
        throw new IllegalStateException(title() + " is no cell");
    }

    /** Whether it is a scalar or an enum, nullable or not. */
    default boolean isLeaf() {
        return false;
    }

    /** The same type, with each string that an accessor reaches directly read as {@code Utf8}. */
    default ValueType withUtf8() {
        return this;
    }

    Desc describe(Function<Reference, Desc> references);

    /** The types directly inside this one. */
    default List<ValueType> parts() {
        return List.of();
    }

    /** This type with arguments in place of variables. */
    default ValueType substitute(Map<String, ValueType> arguments) {
        return this;
    }

    /** Whether its bytes can depend on the layout of the type that declares it. */
    default boolean takesLayout() {
        return parts().stream().anyMatch(ValueType::takesLayout);
    }

    /** Whether a factory takes it as a value, not as a process. */
    default boolean isValue() {
        return false;
    }

    /** What a factory takes otherwise. */
    default TypeName processType() {
        return parameterised(Serialising.class, javaType());
    }

    /** The annotated type that a fold finds here, looking through containers. */
    default Optional<Reference> foldTarget() {
        return Optional.empty();
    }

    /** What a fold is given if the {@link #foldTarget()} is in its group. */
    default TypeName foldedType(TypeName result) {
        return result;
    }

    /** This type and all the types inside it. */
    default Stream<ValueType> withAllParts() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(ValueType::withAllParts));
    }

    static TypeName parameterised(Class<?> raw, TypeName... arguments) {
        return ParameterizedTypeName.get(
                ClassName.get(raw), Arrays.stream(arguments).map(TypeName::box).toArray(TypeName[]::new));
    }

    /** The raw class, if there are no arguments. */
    static TypeName parameterised(ClassName raw, List<? extends TypeName> arguments) {
        return arguments.isEmpty()
                ? raw
                : ParameterizedTypeName.get(
                        raw, arguments.stream().map(TypeName::box).toArray(TypeName[]::new));
    }

    static TypeName erasure(TypeName type) {
        if (type instanceof ParameterizedTypeName parameterised) {
            return parameterised.rawType().withoutAnnotations();
        } else if (type instanceof ArrayTypeName array) {
            return ArrayTypeName.of(erasure(array.componentType()));
        }
        return type instanceof TypeVariableName ? ClassName.OBJECT : type.withoutAnnotations();
    }
}
