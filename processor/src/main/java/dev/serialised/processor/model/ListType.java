package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.ListPointer;
import dev.serialised.buffer.Require;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Forms;
import dev.serialised.spi.ListView;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A {@code List}. */
public record ListType(ValueType element) implements Wrapper {
    @Override
    public ValueType around(ValueType other) {
        return new ListType(other);
    }

    @Override
    public TypeName javaType() {
        return ValueType.parameterised(List.class, element.javaType());
    }

    @Override
    public TypeName readType() {
        return ValueType.parameterised(ListPointer.class, element.javaType(), element.readType());
    }

    @Override
    public Optional<TypeName> editorType() {
        return element.editorType().map(editor -> ValueType.parameterised(List.class, editor));
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of("$T.list($L)", Forms.class, parts.formOf(element));
    }

    @Override
    public String title() {
        return "ListOf" + element.title();
    }

    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        return Loops.view(slot, element, ListView.class, parts);
    }

    @Override
    public CodeBlock gather(Slot slot, Gathering gathering) {
        return Loops.gather(slot, element, gathering, () -> CodeBlock.of("$T.list(values)", Containers.class));
    }

    @Override
    public CodeBlock check(Slot slot, Parts parts) {
        return Loops.check(slot, element, parts);
    }

    @Override
    public CodeBlock write(Layout layout, Operand value, Parts parts) {
        CodeBlock elements = CodeBlock.of("$T.present(list)", Require.class);
        return parts.write(
                this,
                ParameterSpec.builder(javaType(), "list").build(),
                value,
                () -> Loops.write(layout, element, elements, Optional.empty(), parts));
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return new Desc.ListOf(element.describe(references));
    }
}
