package dev.serialised.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.ArrayPointer;
import dev.serialised.buffer.Require;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.ArrayView;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Forms;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An array of objects. */
public record ObjectArrayType(ValueType element) implements Wrapper {
    @Override
    public ValueType around(ValueType other) {
        return new ObjectArrayType(other);
    }

    @Override
    public TypeName javaType() {
        return ArrayTypeName.of(element.javaType());
    }

    @Override
    public TypeName readType() {
        return ValueType.parameterised(ArrayPointer.class, element.javaType(), element.readType());
    }

    @Override
    public Optional<TypeName> editorType() {
        return element.editorType().map(editor -> ValueType.parameterised(List.class, editor));
    }

    @Override
    public CodeBlock form(Parts parts) {
        return CodeBlock.of(
                "$T.array($L, $T.class)", Forms.class, parts.formOf(element), ValueType.erasure(javaType()));
    }

    @Override
    public String title() {
        return "ArrayOf" + element.title();
    }

    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        return Loops.view(slot, element, ArrayView.class, true, parts);
    }

    @Override
    public CodeBlock gather(Slot slot, Gathering gathering) {
        CodeBlock finish = gathering.isFold()
                ? CodeBlock.of("$T.list(values)", Containers.class)
                : CodeBlock.of("$T.array(values, $T.class)", Containers.class, ValueType.erasure(javaType()));
        return Loops.gather(slot, element, gathering, () -> finish);
    }

    @Override
    public CodeBlock check(Slot slot, Parts parts) {
        return Loops.check(slot, element, parts);
    }

    @Override
    public CodeBlock write(Layout layout, Operand value, Parts parts) {
        String elementName = element.javaType().withoutAnnotations().toString().replaceAll("[^\\s<>,]+\\.", "");
        CodeBlock elements = CodeBlock.of("$T.array(array, $S)", Require.class, elementName);
        return parts.write(
                this,
                ParameterSpec.builder(javaType(), "array").build(),
                value,
                () -> Loops.write(layout, element, elements, Optional.empty(), parts));
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return new Desc.ListOf(element.describe(references));
    }
}
