package dev.serialised.processor.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.serialised.processor.model.Subject;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes {@code TFold}, with its unboxed twins inside. */
record FoldWriter(Subject subject, Names names, FoldMethods methods, FoldGroup group) {
    TypeSpec.Builder type() {
        TypeSpec.Builder type = fold(FoldResult.BOXED)
                .addJavadoc(
                        "Computes a result from any {@link $T}, from its leaves up, on the heap or in its bytes.\n",
                        subject.id().type())
                .addJavadoc("A recursive component arrives as its result, and any other as its value.\n");
        for (FoldResult result : List.of(FoldResult.LONG, FoldResult.DOUBLE)) {
            type.addType(fold(result)
                    .addJavadoc("The same fold, to a {@code $T}.\n", result.type(names))
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .build());
        }
        return type;
    }

    private TypeSpec.Builder fold(FoldResult result) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(result.foldClass(subject.id()))
                .addTypeVariables(result.foldVariables(subject, names));
        if (group.isShared()) {
            type.addSuperinterface(group.commonType(result, names));
        }
        for (FoldMethods.Method each : methods.all()) {
            type.addMethod(MethodSpec.methodBuilder(each.name())
                    .addJavadoc("The result for {@code $L}.\n", each.title())
                    .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                    .returns(result.type(names))
                    .addParameters(methods.parameters(each, result.type(names)))
                    .build());
        }
        return type;
    }
}
