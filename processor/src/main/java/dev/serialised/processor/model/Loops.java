package dev.serialised.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Tables;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Elements;
import dev.serialised.spi.Forms;
import dev.serialised.spi.SetView;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The code that goes through the elements of a list, array or set, or the entries of a map. */
final class Loops {

    private Loops() {}

    private static CodeBlock stride(Slot collection) {
        int stride = Tables.strideOf(collection.layout());
        return switch (stride) {
            case Layout.VARIABLE -> CodeBlock.of("$T.VARIABLE", Layout.class);
            case Elements.COMPACT -> CodeBlock.of("$T.COMPACT", Elements.class);
            default -> CodeBlock.of("$L", stride);
        };
    }

    private static String advance(Slot collection) {
        int stride = Tables.strideOf(collection.layout());
        if (stride > 0) {
            return "advanceBy(" + stride + ")";
        }
        return stride > Elements.COMPACT ? "advanceInPlainTable()" : "advanceInCompactTable()";
    }

    private static CodeBlock.Builder open(Slot collection, Parts parts) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (collection.layout().kind() != Layout.Kind.LIST) {
            code.addStatement(
                    "$T.checkOrder($L, bytes, start, end)", Containers.class, parts.formOf(collection.type()));
        }
        return code.addStatement("$1T elements = new $1T(bytes, start, end, $2L)", Elements.class, stride(collection));
    }

    private static Slot element(Slot collection, ValueType element, String from, String to) {
        return Slot.alone(element, collection.layout().element(), Position.at(from), Position.at(to));
    }

    /** Deserialises or folds each element into {@code values}, and returns what {@code finish} makes of them. */
    static CodeBlock gather(Slot collection, ValueType element, Gathering gathering, Supplier<CodeBlock> finish) {
        return gathering.call(
                collection,
                () -> open(collection, gathering.parts())
                        .addStatement("$T[] values = elements.newArray($L)", Object.class, stride(collection))
                        .beginControlFlow("for (int i = 0; i < values.length; i++)")
                        .addStatement("long from = elements.$L", advance(collection))
                        .addStatement(
                                "values[i] = $L", gathering.of(element(collection, element, "from", "elements.to()")))
                        .endControlFlow()
                        .addStatement("return $L", finish.get())
                        .build());
    }

    static CodeBlock check(Slot collection, ValueType element, Parts parts) {
        if (collection.layout().element().acceptsAnyBits()) {
            return parts.checkByForm(collection);
        }
        return parts.check(
                collection,
                () -> open(collection, parts)
                        .beginControlFlow("while (elements.hasNext())")
                        .addStatement("long from = elements.$L", advance(collection))
                        .addStatement(element(collection, element, "from", "elements.to()")
                                .check(parts)
                                .orElseThrow())
                        .endControlFlow()
                        .build());
    }

    /**
     * Writes each {@code element} of {@code source}.
     *
     * @param key the key of an element, to name it in a fault; without one, its index does
     */
    static CodeBlock write(Layout collection, ValueType element, CodeBlock source, Optional<String> key, Parts parts) {
        boolean hasEnds = collection.element().width() <= 0;
        boolean counts = hasEnds || key.isEmpty();
        CodeBlock.Builder code = CodeBlock.builder();
        if (hasEnds) {
            code.addStatement("long start = out.position()");
        }
        if (counts) {
            code.addStatement("long count = 0");
        }
        code.beginControlFlow("for ($T element : $L)", Operand.typeFor(element), source)
                .beginControlFlow("try")
                .addStatement(element.write(collection.element(), Operand.ofElement("element", element, false), parts))
                .nextControlFlow("catch ($T fault)", WriteFault.class)
                .addStatement(
                        "throw fault.$L", key.map(each -> "inKey(" + each + ")").orElse("inElement(count)"))
                .endControlFlow();
        if (hasEnds) {
            code.addStatement("out.markEnd(start)");
        }
        if (counts) {
            code.addStatement("count++");
        }
        code.endControlFlow();
        if (hasEnds) {
            code.addStatement(collection.isCompact() ? "out.putCompactEnds(start, count)" : "out.putEnds(count)");
        }
        return code.build();
    }

    /** Makes a view whose class and iterators call the element's code directly, so that the JIT removes all these objects. */
    static CodeBlock view(
            Slot collection,
            Class<?> base,
            List<TypeName> arguments,
            Supplier<List<MethodSpec>> methods,
            boolean isPlain,
            Parts parts) {
        if (isHiddenIn(base, collection.type())) {
            return CodeBlock.of("$L.read(bytes, $L)", parts.formOf(collection.type()), collection.range());
        }
        CodeBlock view = parts.nestedClass(
                collection.type(),
                "",
                name -> TypeSpec.classBuilder(name)
                        .superclass(ValueType.parameterised(ClassName.get(base), arguments))
                        .addMethod(constructor("start", "end")
                                .addStatement(
                                        "super($L, bytes, start, end, $L)",
                                        isPlain
                                                ? parts.formOf(collection.type())
                                                : CodeBlock.of(
                                                        "$T.retyped($L)", Forms.class, parts.formOf(collection.type())),
                                        stride(collection))
                                .build())
                        .addMethods(methods.get()));
        return CodeBlock.of("new $L(bytes, $L)", view, collection.range());
    }

    /** Whether a subclass inherits a member type, such as {@code Entry}, with the name of a type that it must mention. */
    private static boolean isHiddenIn(Class<?> base, ValueType type) {
        Set<String> inherited = memberTypes(base).map(Class::getSimpleName).collect(Collectors.toSet());
        return type.withAllParts()
                .anyMatch(part -> ValueType.erasure(part.javaType()) instanceof ClassName name
                        && inherited.contains(name.topLevelClassName().simpleName()));
    }

    private static Stream<Class<?>> memberTypes(Class<?> type) {
        Stream<Class<?>> supertypes =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type.getClasses()), supertypes.flatMap(Loops::memberTypes));
    }

    /** The view of a list, array or set. */
    static CodeBlock view(Slot collection, ValueType element, Class<?> base, boolean isPlain, Parts parts) {
        Function<Slot, CodeBlock> read = each -> each.as(element).read(parts);
        Supplier<List<MethodSpec>> methods = () -> {
            MethodSpec iterator = iterator("iterator", Modifier.PUBLIC, collection, element.readType(), read, parts);
            return base == SetView.class
                    ? List.of(iterator)
                    : List.of(reader("element", collection, element.readType(), read), iterator);
        };
        return view(collection, base, List.of(element.javaType(), element.readType()), methods, isPlain, parts);
    }

    /** A view's method that reads from the element in a range. */
    static MethodSpec reader(String name, Slot collection, TypeName type, Function<Slot, CodeBlock> read) {
        return override(name, Modifier.PROTECTED, type)
                .addParameter(long.class, "from")
                .addParameter(long.class, "to")
                .addStatement("return $L", read.apply(element(collection, collection.type(), "from", "to")))
                .build();
    }

    /** A view's method that makes an iterator, which reads from each element in turn. */
    static MethodSpec iterator(
            String name,
            Modifier visibility,
            Slot collection,
            TypeName type,
            Function<Slot, CodeBlock> read,
            Parts parts) {
        TypeName iterator = ValueType.parameterised(Iterator.class, type);
        CodeBlock created = parts.nestedClass(
                collection.type(),
                Identifiers.capitalised(name),
                className -> TypeSpec.classBuilder(className)
                        .superclass(Elements.class)
                        .addSuperinterface(iterator)
                        .addMethod(constructor("start", "table", "end")
                                .addStatement("super(bytes, start, table, end, $L)", stride(collection))
                                .build())
                        .addMethod(override("next", Modifier.PUBLIC, type)
                                .addStatement("long from = $L", advance(collection))
                                .addStatement(
                                        "return $L", read.apply(element(collection, collection.type(), "from", "to()")))
                                .build()));
        return override(name, visibility, iterator)
                .addStatement("return new $L(bytes, start, table, end)", created)
                .build();
    }

    private static MethodSpec.Builder constructor(String... positions) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameter(Bytes.class, "bytes");
        for (String position : positions) {
            constructor.addParameter(long.class, position);
        }
        return constructor;
    }

    private static MethodSpec.Builder override(String name, Modifier visibility, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(visibility)
                .returns(returns);
    }
}
