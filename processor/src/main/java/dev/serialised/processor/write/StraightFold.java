package dev.serialised.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.serialised.processor.model.Gathering;
import dev.serialised.processor.model.Identifiers;
import dev.serialised.processor.model.NullableType;
import dev.serialised.processor.model.Parts;
import dev.serialised.processor.model.Reference;
import dev.serialised.processor.model.Slot;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.model.ValueType;
import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** The methods that fold a group by recursion, to one kind of result: one for each member, constructor and container. */
final class StraightFold implements Gathering {
    private final Names names;
    private final FoldGroup group;
    private final FoldCalls calls;
    private final FoldResult result;
    private final Set<String> stems;
    private final DeepLoops deep;
    private final boolean hasDeepLoop;
    private final Map<Container, String> containers = new HashMap<>();
    private final List<MethodSpec> loops = new ArrayList<>();

    /** For the layout of the member whose methods are being written. */
    private Parts parts;

    private record Container(ValueType type, boolean isCompact) {}

    StraightFold(Names names, FoldGroup group, FoldCalls calls, FoldResult result) {
        this.names = names;
        this.parts = names.parts();
        this.group = group;
        this.calls = calls;
        this.result = result;
        this.stems = calls.stems();
        this.deep = new DeepLoops(group.subject(), names);
        this.hasDeepLoop = deep.apply();
    }

    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>();
        for (int member = 0; member < group.members().size(); member++) {
            addMember(member, methods);
        }
        methods.addAll(loops);
        if (hasDeepLoop) {
            methods.add(deep.computing(
                    inContext("inLoop"),
                    new DeepLoops.Result(
                            result.type(names),
                            CodeBlock.of("fold$L(fold, bytes, start, end, 0)", calls.stemOf(0)),
                            (tag, components) ->
                                    CodeBlock.of("$L($L)", calls.callee(0, tag), Code.arguments(components)))));
        }
        List<CodeBlock> direct = Code.each(
                group.members().size(),
                member -> CodeBlock.of(
                        "fold$L($Lbytes, $L, 0)",
                        calls.stemOf(member),
                        group.context(),
                        Code.rangeArguments(isFlat(member))));
        methods.add(
                Code.override("direct", Modifier.PROTECTED, result.type(names).box())
                        .addParameter(int.class, "member")
                        .addParameter(Code.BYTES)
                        .addParameters(Code.range(true))
                        .addCode(Code.switchOnIndex("member", direct))
                        .build());
        return methods;
    }

    private boolean isFlat(int member) {
        return !group.members().get(member).declaration().isSealed();
    }

    private void addMember(int member, List<MethodSpec> methods) {
        Subject.Instance instance = group.members().get(member);
        Names own = member == 0 ? names : new Names(instance.declaration());
        parts = names.parts().inLayout(instance.declaration().isCompact());
        int count = instance.variants().size();
        if (!isFlat(member)) {
            methods.add(method(calls.stemOf(member), member)
                    .addCode(Code.switchOnStoredTag(Code.each(
                            count,
                            tag -> CodeBlock.of(
                                    "fold$L($Lbytes, start, end, depth)", calls.stemOf(member, tag), group.context()))))
                    .build());
        }
        for (int tag = 0; tag < count; tag++) {
            LayerCode layer = new LayerCode(instance.declaration(), own, instance.layout(), tag);
            methods.add(method(calls.stemOf(member, tag), member)
                    .addCode(body(layer, member, tag))
                    .build());
        }
    }

    private MethodSpec.Builder method(String stem, int member) {
        return inContext("fold" + stem)
                .returns(result.type(names))
                .addParameter(Code.BYTES)
                .addParameters(Code.range(isFlat(member)))
                .addParameter(Code.DEPTH);
    }

    private MethodSpec.Builder inContext(String name) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name);
        return group.isShared()
                ? method
                : method.addModifiers(Modifier.STATIC)
                        .addTypeVariables(result.ownVariables(names))
                        .addParameter(result.foldType(group.subject(), names), "fold");
    }

    private CodeBlock body(LayerCode layer, int member, int tag) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (layer.variant().members().stream()
                .anyMatch(each -> group.indexOf(each.type()).isPresent())) {
            code.beginControlFlow("if ($T.tooDeep(depth))", Form.class)
                    .addStatement("return $L", onExplicitStack(member))
                    .endControlFlow();
        }
        List<Slot> slots = layer.locateAll(code);
        List<CodeBlock> arguments = Code.each(slots.size(), i -> {
            Slot slot = slots.get(i);
            if (group.indexOf(slot.type()).isEmpty()) {
                return slot.load(parts());
            }
            // Reading the tag twice costs a tenth of the fold, once the JIT has met arrays and buffers.
            return layer.testsForItself(i) && layer.hasOneSibling()
                    ? layer.eitherConstructor(slot, direct(member, tag, slot), direct(member, 1 - tag, slot))
                    : layer.recursion(i, slot, direct(member, tag, slot), of(slot));
        });
        return code.addStatement("return $L($L)", calls.callee(member, tag), Code.stacked(arguments))
                .build();
    }

    private CodeBlock direct(int member, int tag, Slot slot) {
        return CodeBlock.of("fold$L($Lbytes, $L, depth + 1)", calls.stemOf(member, tag), group.context(), slot.range());
    }

    private CodeBlock onExplicitStack(int member) {
        if (hasDeepLoop) {
            return CodeBlock.of("inLoop(fold, $L)", DeepLoops.arguments());
        }
        CodeBlock call = CodeBlock.of("deep($L, bytes, $L)", member, Code.flatArguments(isFlat(member)));
        return group.isShared() ? call : CodeBlock.of("$L.$L", group.newFolding(result, names, List.of()), call);
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public boolean mayGiveNull() {
        return result == FoldResult.BOXED;
    }

    @Override
    public boolean isFold() {
        return true;
    }

    @Override
    public CodeBlock of(Slot value) {
        return value.type() instanceof Reference
                ? CodeBlock.of(
                        "fold$L($Lbytes, $L, depth + 1)",
                        calls.stemOf(group.indexOf(value.type()).orElseThrow()),
                        group.context(),
                        value.flatRange())
                : value.type().gather(value, this);
    }

    @Override
    public CodeBlock call(Slot container, Supplier<CodeBlock> body) {
        ValueType type = container.type();
        Container key = new Container(type, container.layout().isCompact());
        String name = containers.get(key);
        if (name == null) {
            name = "fold" + Identifiers.claim(parts.titleOf(type), stems);
            containers.put(key, name);
            MethodSpec.Builder method = Parts.takingRange(inContext(name)).addParameter(Code.DEPTH);
            if (type.withAllParts().anyMatch(NullableType.class::isInstance)) {
                method.addAnnotation(Code.suppress(List.of("NullAway")));
            }
            loops.add(method.returns(type.foldedType(result.type(names)))
                    .addCode(body.get())
                    .build());
        }
        return CodeBlock.of("$L($Lbytes, $L, depth + 1)", name, group.context(), container.range());
    }
}
