package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.serialised.MapPointer;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Forms;
import dev.serialised.spi.MapView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** A map of any class. Folds and editors look into its values, never its keys. */
public record MapType(ValueType key, ValueType value, ContainerClass container) implements ValueType {
    /** Stands for the record of a key and a value in the description of a map that keeps its order. */
    static final TypeId ENTRY = new TypeId(ClassName.get(Map.Entry.class), "Entry", false);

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
        return ValueType.parameterised(
                MapPointer.class, key.javaType(), value.javaType(), key.readType(), value.readType());
    }

    @Override
    public Optional<TypeName> editorType() {
        return value.editorType().map(editor -> ValueType.parameterised(Map.class, key.readType(), editor));
    }

    @Override
    public CodeBlock form(Parts parts) {
        return container.form(
                this, CodeBlock.of("$T.map($L, $L)", Forms.class, parts.formOf(key), parts.formOf(value)));
    }

    @Override
    public String title() {
        return container.declared().simpleName() + "Of" + key.title() + "To" + value.title();
    }

    @Override
    public CodeBlock read(Slot slot, Parts parts) {
        if (!container.iteratesAsStored(key)) {
            return ValueType.super.read(slot, parts);
        }
        Function<Slot, CodeBlock> readKey = entry -> readPart("readKeyIn", 0, entry, parts);
        Function<Slot, CodeBlock> readValue = entry -> readPart("readValueIn", 1, entry, parts);
        Function<Slot, CodeBlock> readEntry = entry ->
                CodeBlock.of("$T.entry(\n$L,\n$L)", Containers.class, readKey.apply(entry), readValue.apply(entry));
        TypeName entry = ValueType.parameterised(Map.Entry.class, key.readType(), value.readType());
        Supplier<List<MethodSpec>> methods = () -> List.of(
                Loops.reader("key", slot, key.readType(), readKey),
                Loops.reader("value", slot, value.readType(), readValue),
                Loops.iterator("entryIterator", Modifier.PROTECTED, slot, entry, readEntry, parts),
                Loops.iterator("valueIterator", Modifier.PROTECTED, slot, value.readType(), readValue, parts));
        return Loops.view(
                slot,
                MapView.class,
                List.of(key.javaType(), value.javaType(), key.readType(), value.readType()),
                methods,
                container.isPlain(),
                parts);
    }

    private CodeBlock readPart(String verb, int index, Slot entry, Parts parts) {
        CodeBlock name = parts.method(verb, this, method -> {
            Offsets offsets = Offsets.ofEntry(entry.layout().layer(0), parts());
            CodeBlock.Builder code = offsets.checkLength().toBuilder();
            code.addStatement("return $L", offsets.locate(index, code).read(parts));
            Parts.takingRange(method).returns(parts().get(index).readType()).addCode(code.build());
        });
        return CodeBlock.of("$L(bytes, $L)", name, entry.range());
    }

    @Override
    public CodeBlock gather(Slot slot, Gathering gathering) {
        return Loops.gather(
                slot,
                new Entry(key, value),
                gathering,
                () -> container.assemble(
                        this,
                        gathering,
                        () -> CodeBlock.of(
                                "$T.map($L, values, bytes, start, end)",
                                Containers.class,
                                gathering.parts().formOf(this))));
    }

    @Override
    public CodeBlock check(Slot slot, Parts parts) {
        return container.keepsOrder() ? parts.checkByForm(slot) : Loops.check(slot, new Entry(key, value), parts);
    }

    @Override
    public CodeBlock write(Layout layout, Operand map, Parts parts) {
        if (!SetType.sortsOnHeap(key)) {
            return ValueType.super.write(layout, map, parts);
        }
        return parts.write(
                this,
                ParameterSpec.builder(javaType(), "map").build(),
                map,
                () -> Loops.write(
                        layout,
                        new Entry(key, value),
                        container.wildcards().isEmpty()
                                ? CodeBlock.of("$T.sorted($L, map)", Containers.class, parts.formOf(this))
                                : ContainerClass.items(this, new Entry(key, value), "map", parts),
                        Optional.of("element.getKey()"),
                        parts));
    }

    @Override
    public boolean takesLayout() {
        return true;
    }

    @Override
    public ValueType withUtf8() {
        return new MapType(key.withUtf8(), value.withUtf8(), container);
    }

    @Override
    public Desc describe(Function<Reference, Desc> references) {
        return container.keepsOrder()
                ? new Desc.ListOf(references.apply(new Reference(ENTRY, parts())))
                : new Desc.MapOf(key.describe(references), value.describe(references));
    }

    @Override
    public List<ValueType> parts() {
        return List.of(key, value);
    }

    @Override
    public ValueType substitute(Map<String, ValueType> arguments) {
        return new MapType(key.substitute(arguments), value.substitute(arguments), container);
    }

    @Override
    public Optional<Reference> foldTarget() {
        return value.foldTarget();
    }

    @Override
    public TypeName foldedType(TypeName result) {
        return ValueType.parameterised(Map.class, key.javaType(), value.foldedType(result));
    }

    /** The record of a key and a value. It is never a component's type, so it has code but no form of its own. */
    private record Entry(ValueType key, ValueType value) implements ValueType {
        private static final List<String> ENDS = List.of("keyEnd", "valueEnd");

        @Override
        public TypeName javaType() {
            return ValueType.parameterised(Map.Entry.class, key.javaType(), value.javaType());
        }

        @Override
        public CodeBlock form(Parts parts) {
            throw new IllegalStateException("An entry has no form");
        }

        @Override
        public Desc describe(Function<Reference, Desc> references) {
            throw new IllegalStateException("An entry has no description");
        }

        @Override
        public String title() {
            return "EntryOf" + key.title() + "To" + value.title();
        }

        @Override
        public List<ValueType> parts() {
            return List.of(key, value);
        }

        @Override
        public boolean takesLayout() {
            return true;
        }

        @Override
        public TypeName foldedType(TypeName result) {
            return ValueType.parameterised(Map.Entry.class, key.javaType(), value.foldedType(result));
        }

        @Override
        public CodeBlock gather(Slot slot, Gathering gathering) {
            return gathering.call(slot, () -> {
                CodeBlock.Builder code = CodeBlock.builder();
                List<Slot> slots =
                        Offsets.ofEntry(slot.layout().layer(0), parts()).locateAll(ENDS, code);
                return code.addStatement(
                                "return $T.entry(\n$L,\n$L)",
                                Containers.class,
                                slots.get(0).load(gathering.parts()),
                                gathering.of(slots.get(1)))
                        .build();
            });
        }

        @Override
        public CodeBlock check(Slot slot, Parts parts) {
            return parts.check(slot, () -> {
                CodeBlock.Builder code = CodeBlock.builder();
                Offsets.ofEntry(slot.layout().layer(0), parts())
                        .locateAll(ENDS, code)
                        .forEach(each -> each.check(parts).ifPresent(code::addStatement));
                return code.build();
            });
        }

        @Override
        public CodeBlock write(Layout layout, Operand entry, Parts parts) {
            TypeName loose = ValueType.parameterised(
                    Map.Entry.class,
                    key.javaType(),
                    value.isLeaf() ? WildcardTypeName.subtypeOf(Object.class) : value.javaType());
            List<LayerWrite.Part> both = List.of(
                    new LayerWrite.Part(
                            key,
                            new Operand(CodeBlock.of("entry.getKey()"), Operand.Known.ALL),
                            false,
                            Optional.empty()),
                    new LayerWrite.Part(
                            value, Operand.ofElement("entry.getValue()", value, false), false, Optional.empty()));
            return parts.write(
                    this,
                    ParameterSpec.builder(loose, "entry").build(),
                    entry,
                    () -> new LayerWrite(layout.layer(0), both, parts).ofEntry());
        }
    }
}
