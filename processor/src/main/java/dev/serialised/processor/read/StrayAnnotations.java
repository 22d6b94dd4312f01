package dev.serialised.processor.read;

import dev.serialised.Converts;
import dev.serialised.Fallback;
import dev.serialised.Serialised;
import javax.annotation.processing.Messager;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;

/** Reports a conversion or fallback that no annotated type would ever see. */
public final class StrayAnnotations {
    private StrayAnnotations() {}

    public static void report(RoundEnvironment round, Messager messager) {
        for (Element method : round.getElementsAnnotatedWith(Converts.class)) {
            TypeElement home = Mirrors.owner(method);
            if (home.getKind() == ElementKind.ENUM || (!isSerialised(home) && !isBelowSerialised(home))) {
                messager.printMessage(
                        Diagnostic.Kind.ERROR,
                        "@Converts goes on a method of a @Serialised type, or of a record that is a constructor of one.",
                        method);
            }
        }
        for (Element marked : round.getElementsAnnotatedWith(Fallback.class)) {
            if (marked.getKind() != ElementKind.ENUM_CONSTANT
                    && (marked.getKind() != ElementKind.RECORD || !isBelowSerialised((TypeElement) marked))) {
                messager.printMessage(
                        Diagnostic.Kind.ERROR,
                        "@Fallback goes on an enum constant, or on a constructor of a @Serialised sealed interface.",
                        marked);
            }
        }
    }

    /** An interface that is still unresolved may turn out to be annotated. */
    private static boolean isBelowSerialised(TypeElement type) {
        return type.getInterfaces().stream()
                .anyMatch(parent -> parent.getKind() != TypeKind.DECLARED
                        || isSerialised(Mirrors.element(parent))
                        || isBelowSerialised(Mirrors.element(parent)));
    }

    private static boolean isSerialised(TypeElement type) {
        return Mirrors.annotation(type, Serialised.class).isPresent();
    }
}
