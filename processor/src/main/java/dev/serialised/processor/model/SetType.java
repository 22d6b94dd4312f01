package dev.serialised.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.SetPointer;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Forms;
import dev.serialised.spi.SetView;
import java.util.Optional;
import java.util.function.Function;

/** A set of any class. Its elements are keys, so an editor only reads them. */
public record SetType(ValueType element, ContainerClass container) implements Wrapper {
    @Override
    public ValueType around(ValueType other) {
        return new SetType(other, container);
    }

    @Override
    public TypeName javaType() {
        return container.javaType(this);
    }

    @Override
    public TypeName processType() {
        return container.processType(this);
    }

    @Override
    public TypeName readType() {
        return ValueType.parameterised(SetPointer.class, element.javaType(), element.readType());
    }

    @Override
    public CodeBlock form(Parts parts) {
        return container.form(this, CodeBlock.of("$T.set($L)", Forms.class, parts.formOf(element)));
    }

    @Override
    public String title() {
        return container.declared().simpleName() + "Of" + element.title();
    }

    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        return container.iteratesAsStored(element)
                ? Loops.view(slot, element, SetView.class, container.isPlain(), parts)
                : Wrapper.super.read(slot, parts);
    }

    /** Different elements may fold to equal results, so a fold gets a list. */
    @Override
    public CodeBlock gather(Slot slot, Gathering gathering) {
        return Loops.gather(
                slot,
                element,
                gathering,
                () -> container.assemble(
                        this,
                        gathering,
                        () -> gathering.isFold()
                                ? CodeBlock.of("$T.list(values)", Containers.class)
                                : CodeBlock.of(
                                        "$T.set($L, values, bytes, start, end)",
                                        Containers.class,
                                        gathering.parts().formOf(this))));
    }

    @Override
    public CodeBlock check(Slot slot, Parts parts) {
        return container.keepsOrder() ? parts.checkByForm(slot) : Loops.check(slot, element, parts);
    }

    @Override
    public CodeBlock write(Layout layout, Operand value, Parts parts) {
        if (!sortsOnHeap(element)) {
            return Wrapper.super.write(layout, value, parts);
        }
        return parts.write(
                this,
                ParameterSpec.builder(javaType(), "set").build(),
                value,
                () -> Loops.write(
                        layout,
                        element,
                        CodeBlock.of("$T.sorted($L, set)", Containers.class, parts.formOf(this)),
                        Optional.of("element"),
                        parts));
    }

    /** Other keys run user code, which might not answer twice alike. The runtime encodes them once, and sorts the bytes. */
    static boolean sortsOnHeap(ValueType key) {
        return key instanceof ScalarType || key instanceof EnumType;
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        Desc each = element.describe(references);
        return container.keepsOrder() ? new Desc.ListOf(each) : new Desc.SetOf(each);
    }
}
