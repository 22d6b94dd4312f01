package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An annotated record or sealed interface, with its type arguments. */
public record Reference(TypeId id, List<ValueType> arguments) implements ValueType {
    @Override
    public TypeName javaType() {
        return ValueType.parameterised(
                id.type(), arguments.stream().map(ValueType::javaType).toList());
    }

    @Override
    public TypeName readType() {
        return withPairs(id.pointer());
    }

    @Override
    public Optional<TypeName> editorType() {
        return id.editable() ? Optional.of(withPairs(id.editor())) : Optional.empty();
    }

    /** A generated class takes two arguments for each of the type's: its heap type, and what it reads as. */
    public TypeName withPairs(ClassName generated) {
        return ValueType.parameterised(
                generated,
                arguments.stream()
                        .flatMap(each -> Stream.of(each.javaType(), each.readType()))
                        .toList());
    }

    @Override
    public CodeBlock form(Parts parts) {
        if (parts.isBeside(this)) {
            return CodeBlock.of("$T.INSTANCE", id.form());
        }
        if (arguments.isEmpty()) {
            return CodeBlock.of("$T.of($T.CODEC)", Form.class, id.serialiser());
        }
        CodeBlock forms = CodeBlock.join(arguments.stream().map(parts::formOf).toList(), ", ");
        return CodeBlock.of("$T.of($T.codec($L))", Form.class, id.serialiser(), forms);
    }

    @Override
    public boolean hasNamedForm(Parts parts) {
        return parts.isBeside(this);
    }

    @Override
    public String title() {
        return Identifiers.capitalised(id.type().simpleName())
                + arguments.stream().map(each -> "Of" + each.title()).collect(Collectors.joining());
    }

    /** A record that stands alone goes through its form, which knows how many sizes it has. */
    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        return parts.isBeside(this)
                        && (slot.sizes().isPresent() || slot.layout().kind() == Layout.Kind.SEALED)
                ? CodeBlock.of("$T.at(bytes, $L)", id.pointer(), slot.range())
                : ValueType.super.read(slot, parts);
    }

    /** Only for a record that {@link LayerWrite#joinsARun}. */
    @Override
    public CodeBlock put(Layout layout, Position at, Operand value, Parts parts) {
        return CodeBlock.of("$L.writeAt(out, $L, $L, depth + 1)", parts.formOf(this), at, value.code());
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return references.apply(this);
    }

    @Override
    public List<ValueType> parts() {
        return arguments;
    }

    @Override
    public Reference substitute(Map<String, ValueType> replacements) {
        return new Reference(
                id,
                arguments.stream().map(each -> each.substitute(replacements)).toList());
    }

    @Override
    public boolean takesLayout() {
        return false;
    }

    @Override
    public Optional<Reference> foldTarget() {
        return Optional.of(this);
    }
}
