package dev.serialised.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.processor.model.Subject;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Generated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The one place where generated classes become files. */
public final class SourceFiles {
    /** Every class of {@code java.lang} that generated code can mention without the user's having done so. */
    private static final List<String> JAVA_LANG =
            List.of("Object", "Override", "String", "SuppressWarnings", "Long", "Double");

    private SourceFiles() {}

    /**
     * The text of each file, by the qualified name of its class.
     *
     * @param inPackage whether the user's package has a class of a given simple name
     */
    public static Map<String, String> of(Subject subject, Predicate<String> inPackage) {
        Names names = new Names(subject.declaration());
        FoldMethods methods = new FoldMethods(subject);
        FoldGroup group = FoldGroup.of(subject);
        List<TypeSpec.Builder> api = new ArrayList<>(List.of(
                new PointerWriter(subject, names, group).type(),
                new ViewWriter(subject, names).type(),
                new FoldWriter(subject, names, methods, group).type(),
                new SerialiserWriter(subject, names, group).type()));
        if (subject.id().editable()) {
            api.add(new EditorWriter(subject, names).type());
        }
        if (subject.declaration().isPublic()) {
            api.forEach(type -> type.addModifiers(Modifier.PUBLIC));
        }
        List<TypeSpec.Builder> folds =
                group.isHost() ? List.of(new FoldsWriter(subject, names, methods, group).type()) : List.of();
        Stream<TypeSpec.Builder> internal =
                Stream.concat(Stream.of(new FormWriter(subject, names).type()), folds.stream());
        // Imports from java.lang are noise, unless the package hides one of its classes.
        Stream<String> scalars =
                Arrays.stream(Scalar.values()).map(each -> each.javaType().getSimpleName());
        boolean hidesJavaLang = Stream.concat(JAVA_LANG.stream(), scalars).anyMatch(inPackage);
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.concat(api.stream(), internal)
                .map(type -> file(subject, type, hidesJavaLang))
                .forEach(file -> texts.put(
                        ClassName.get(file.packageName(), file.typeSpec().name())
                                .canonicalName(),
                        Tidy.source(file.toString())));
        return texts;
    }

    private static JavaFile file(Subject subject, TypeSpec.Builder type, boolean hidesJavaLang) {
        type.addAnnotation(AnnotationSpec.builder(Generated.class)
                .addMember("value", "$S", "dev.serialised.processor.SerialisedProcessor")
                .build());
        Set<String> warnings = new TreeSet<>(subject.warnings());
        if (subject.declaration().isGeneric()
                && !subject.declaration().isSealed()
                && subject.id().view().simpleName().equals(type.build().name())) {
            // A view holds what a parameter reads as, and may never mention the parameter itself.
            warnings.add("UnusedTypeParameter");
        }
        if (subject.declaration().isSealed()
                && subject.id().pointer().simpleName().equals(type.build().name())) {
            // Each constructor has a class called With.
            warnings.add("SameNameButDifferent");
        }
        if (!type.build().superinterfaces().isEmpty()) {
            // A fold declares again what it shares with its group, and only the group's host knows which methods those
            // are.
            warnings.add("MissingOverride");
        }
        if (!warnings.isEmpty()) {
            type.addAnnotation(Code.suppress(warnings));
        }
        return JavaFile.builder(subject.id().type().packageName(), type.build())
                .addFileComment(
                        "Generated from $L. Do not edit.", subject.id().type().canonicalName())
                .skipJavaLangImports(!hidesJavaLang)
                .indent("    ")
                .build();
    }
}
