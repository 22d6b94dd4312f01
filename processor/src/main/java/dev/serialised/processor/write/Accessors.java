package dev.serialised.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.serialised.SerialisedException;
import dev.serialised.buffer.Bytes;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.Member;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.Parts;
import dev.serialised.processor.model.ScalarType;
import dev.serialised.processor.model.Slot;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.processor.model.Variable;
import dev.serialised.schema.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The methods that read, and in an editor set, the components of one constructor or record. */
final class Accessors {
    private final Subject subject;
    private final Parts parts;
    private final LayerCode layer;
    private final List<Member> members;
    private final List<String> accessorNames;
    private final boolean generic;

    Accessors(Subject subject, Names names, int tag) {
        this.subject = subject;
        this.parts = names.parts();
        this.layer = new LayerCode(subject.declaration(), names, subject.layout(), tag);
        this.members = layer.variant().members();
        this.accessorNames = names.accessors(layer.variant());
        this.generic = subject.declaration().isGeneric();
    }

    List<MethodSpec> ofPointer() {
        return List.copyOf(
                ofComponents(members.stream().map(Member::name).toList()).values());
    }

    /** A pointer's accessors for the components that have these names, by what each reads and how. */
    Map<String, MethodSpec> ofComponents(List<String> wanted) {
        Set<String> taken = new HashSet<>(accessorNames);
        Map<String, MethodSpec> methods = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            String name = members.get(i).name();
            MethodSpec getter = getter(
                            accessorNames.get(i), i, members.get(i).type().readType(), "Reads {@code $L}.\n")
                    .addCode(body(
                            i, "return readComponent($L)", false, slot -> CodeBlock.of("return $L", slot.read(parts))))
                    .build();
            Optional<MethodSpec> utf8 = utf8(i, taken);
            if (wanted.contains(name)) {
                methods.put(name, getter);
                utf8.ifPresent(method -> methods.put(name + " as Utf8", method));
            }
        }
        return methods;
    }

    private Optional<MethodSpec> utf8(int index, Set<String> taken) {
        ValueType declared = members.get(index).type();
        ValueType type = declared.withUtf8();
        if (type.equals(declared)) {
            return Optional.empty();
        }
        String javadoc = declared.isLeaf()
                ? "{@code $L} as a view that compares and hashes without decoding.\n"
                : "{@code $L}, with each string as a view that compares and hashes without decoding.\n";
        CodeBlock body = generic && !declared.isLeaf()
                ? readThroughForm(index, type)
                : body(
                        index,
                        type instanceof NullableType ? "return readNullableUtf8($L)" : "return readUtf8($L)",
                        false,
                        slot -> CodeBlock.of("return $L", slot.as(type).read(parts)));
        String name = Identifiers.claim(members.get(index).name() + "Utf8", taken);
        return Optional.of(
                getter(name, index, type.readType(), javadoc).addCode(body).build());
    }

    private CodeBlock readThroughForm(int index, ValueType type) {
        CodeBlock.Builder code = CodeBlock.builder();
        String owner = subject.declaration().isSealed() ? "super" : "this";
        type.withAllParts()
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .distinct()
                .forEach(each -> code.addStatement("$1T $2L = $3L.form.$2L", each.formType(), each.formName(), owner));
        return code.addStatement("return readComponent($L, $L)", index, type.form(parts))
                .build();
    }

    /** The statements that make a view of every component, in one pass over the sizes. */
    CodeBlock view(TypeName viewType) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (generic) {
            List<CodeBlock> calls = accessorNames.stream()
                    .map(name -> CodeBlock.of("$L$L()", name.equals("yield") ? "this." : "", name))
                    .toList();
            return code.addStatement("return new $T($L)", viewType, Code.arguments(calls))
                    .build();
        }
        List<CodeBlock> values =
                layer.locateEach(code).stream().map(slot -> slot.read(parts)).toList();
        return code.addStatement("return new $T($L)", viewType, Code.stacked(values))
                .build();
    }

    List<MethodSpec> ofEditor() {
        Set<String> setters = new HashSet<>(Set.of("setComponent"));
        List<MethodSpec> methods = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            methods.add(editorGetter(i));
            if (layer.layer().component(i).isFixed()) {
                methods.add(setter(
                        i,
                        Identifiers.claim(
                                "set" + Identifiers.capitalised(members.get(i).name()), setters)));
            }
        }
        return methods;
    }

    private MethodSpec editorGetter(int index) {
        ValueType type = members.get(index).type();
        if (type.editorType().isEmpty()) {
            return getter(accessorNames.get(index), index, type.readType(), "Reads {@code $L}.\n")
                    .addCode(body(
                            index,
                            "return readComponent($L)",
                            true,
                            slot -> CodeBlock.of("return $L", slot.read(parts))))
                    .build();
        }
        return getter(accessorNames.get(index), index, type.editorType().get(), "Opens {@code $L} for editing.\n")
                .addCode(body(
                        index,
                        "return editComponent($L)",
                        true,
                        slot -> layer.isSelf(index)
                                ? CodeBlock.of(
                                        "return $T.at(scope, $L)", subject.id().editor(), slot.range())
                                : CodeBlock.of(
                                        "return scope.edit($L, $L, $L, $L)",
                                        parts.formOf(type),
                                        slot.sizes().orElse(slot.from()),
                                        slot.from(),
                                        slot.to())))
                .build();
    }

    private MethodSpec setter(int index, String name) {
        ValueType type = members.get(index).type();
        MethodSpec.Builder setter = MethodSpec.methodBuilder(name)
                .addJavadoc("Overwrites {@code $L}.\n", members.get(index).name())
                .addModifiers(Modifier.PUBLIC)
                .addParameter(Code.parameter(members.get(index), type.javaType(), "value"));
        if (type.withAllParts().anyMatch(Variable.class::isInstance)) {
            setter.addJavadoc("\n@throws $T if the type arguments give it no fixed width\n", SerialisedException.class);
        }
        return setter.addCode(body(
                        index,
                        "setComponent($L, value)",
                        true,
                        slot -> type instanceof ScalarType scalar && scalar.primitive()
                                ? CodeBlock.of(
                                        "bytes.set($L, $L, $L)",
                                        slot.from(),
                                        slot.layout().width(),
                                        bits(scalar.scalar()))
                                : CodeBlock.of("scope.set($L, $L, value)", parts.formOf(type), slot.from())))
                .build();
    }

    private static CodeBlock bits(Scalar primitive) {
        return switch (primitive) {
            case BOOLEAN -> CodeBlock.of("value ? 1 : 0");
            case FLOAT -> CodeBlock.of("$T.floatToRawIntBits(value)", Float.class);
            case DOUBLE -> CodeBlock.of("$T.doubleToRawLongBits(value)", Double.class);
            default -> CodeBlock.of("value");
        };
    }

    private MethodSpec.Builder getter(String name, int index, TypeName returns, String javadoc) {
        MethodSpec.Builder getter = MethodSpec.methodBuilder(name)
                .addJavadoc(javadoc, members.get(index).name())
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
        return getter.addAnnotations(members.get(index).annotations());
    }

    /** A generic type has no constant offsets, and asks the runtime by index. */
    private CodeBlock body(int index, String byIndex, boolean inScope, Function<Slot, CodeBlock> atSlot) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (generic) {
            return code.addStatement(byIndex, index).build();
        }
        CodeBlock.Builder locating = CodeBlock.builder();
        CodeBlock action = atSlot.apply(
                inScope
                        ? layer.offsets().locate(index, locating)
                        : layer.offsets().locateInPointer(index, locating));
        // Where the action goes through the scope, that checks it.
        if (inScope && (!locating.isEmpty() || action.toString().matches("(?s).*\\bbytes[.,].*"))) {
            code.addStatement("$T bytes = scope.bytes()", Bytes.class);
        }
        return code.add(locating.build()).addStatement(action).build();
    }
}
