package dev.serialised.cli;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A schema as one Java source file. A stored name appears only as a checked identifier or in a string literal. */
final class JavaSource {
    private static final int LINE_LENGTH = 100;
    private static final String INDENT = "    ";

    private final JavaTypes types;

    private JavaSource(Schema schema) {
        this.types = new JavaTypes(schema);
    }

    static String of(Schema schema, String packageName) {
        return new JavaSource(schema).file(schema, packageName);
    }

    private String file(Schema schema, String packageName) {
        List<String> blocks = new ArrayList<>();
        for (int i = 0; i < schema.definitions().size(); i++) {
            blocks.add(declaration(schema.definitions().get(i), types.declared(i), schema.isCompact(new Desc.Ref(i))));
        }
        if (types.hasGeneratedClasses(schema.root())) {
            blocks.set(0, howToOpen(types.declared(0) + "Pointer") + blocks.get(0));
        } else {
            blocks.add(0, codecHolder(schema.root(), schema.isCompact(schema.root())));
        }
        blocks.add(
                0,
                types.imports().stream().map(name -> "import " + name + ";\n").collect(Collectors.joining()));
        if (!packageName.isEmpty()) {
            blocks.add(0, "package " + packageName + ";\n");
        }
        return String.join("\n", blocks);
    }

    private static String howToOpen(String opener) {
        return "// Open the file with " + opener + ".read(path) or " + opener + ".map(path).\n";
    }

    /** For a root that is a scalar, an enum, an optional or a collection. */
    private String codecHolder(Desc root, boolean isCompact) {
        String name = types.declare("Root");
        String codec = isCompact ? types.of(Codecs.class) + ".compact(" + types.codec(root) + ")" : types.codec(root);
        return howToOpen(name + ".CODEC") + "final class " + name + " {\n"
                + INDENT + "static final " + types.of(Codec.class) + "<" + types.boxed(root) + ", ?> CODEC = "
                + codec + ";\n}\n";
    }

    private String declaration(Definition definition, String name, boolean isCompact) {
        return switch (definition.kind()) {
            case RECORD ->
                annotation(isCompact)
                        + record("", name, definition.constructors().get(0), "");
            case SEALED -> annotation(isCompact) + sealedInterface(definition, name);
            case ENUM -> enumeration(definition, name);
        };
    }

    private String annotation(boolean isCompact) {
        return "@" + types.of(Serialised.class) + (isCompact ? "(compact = true)\n" : "\n");
    }

    private String sealedInterface(Definition definition, String name) {
        List<String> identifiers = Identifiers.ofConstructors(JavaTypes.names(definition));
        StringBuilder source = new StringBuilder("sealed interface " + name + " {\n");
        for (int tag = 0; tag < identifiers.size(); tag++) {
            Constructor constructor = definition.constructors().get(tag);
            source.append(INDENT)
                    .append(formerly(constructor.name(), constructor.formerly(), identifiers.get(tag)))
                    .append(record(INDENT, identifiers.get(tag), constructor, " implements " + name));
        }
        return source.append("}\n").toString();
    }

    private String record(String indent, String name, Constructor constructor, String supertypes) {
        List<Component> components = constructor.components();
        List<String> identifiers = Identifiers.ofComponents(
                components.stream().map(Component::name).toList());
        List<String> declared = IntStream.range(0, components.size())
                .mapToObj(i ->
                        formerly(components.get(i).name(), components.get(i).formerly(), identifiers.get(i))
                                + types.of(components.get(i).type()) + " " + identifiers.get(i))
                .toList();
        String list = String.join(", ", declared);
        if (!declared.isEmpty() && name.length() + list.length() + supertypes.length() > LINE_LENGTH) {
            String newLine = "\n" + indent + INDENT + INDENT;
            list = newLine + String.join("," + newLine, declared);
        }
        return "record " + name + "(" + list + ")" + supertypes + " {}\n";
    }

    private String enumeration(Definition definition, String name) {
        List<String> names = JavaTypes.names(definition);
        List<String> identifiers = Identifiers.ofConstants(names);
        return IntStream.range(0, names.size())
                .mapToObj(i -> "\n" + INDENT
                        + formerly(
                                names.get(i), definition.constructors().get(i).formerly(), identifiers.get(i))
                        + identifiers.get(i))
                .collect(Collectors.joining(",", "enum " + name + " {", "\n}\n"));
    }

    /** Earlier names are kept, since they alone tell apart two versions that swap names. */
    private String formerly(String stored, List<String> earlier, String identifier) {
        if (stored.isEmpty()) {
            throw new Failure(Exit.TROUBLE, "the type has an empty name in it, which Java cannot declare");
        }
        List<String> literals = (stored.equals(identifier) ? earlier : List.of(stored))
                .stream()
                        .filter(name -> !name.isEmpty() && !name.equals(identifier))
                        .map(Escapes::javaLiteral)
                        .toList();
        String value = literals.size() == 1 ? literals.get(0) : "{" + String.join(", ", literals) + "}";
        return literals.isEmpty() ? "" : "@" + types.of(Formerly.class) + "(" + value + ") ";
    }
}
