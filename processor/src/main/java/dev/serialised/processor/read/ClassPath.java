package dev.serialised.processor.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** The files that an earlier build left for a type. */
final class ClassPath {
    private ClassPath() {}

    /** The name of a type's file inside its package, such as {@code Outer$Inner.class}. */
    static String nameOf(TypeElement type, String extension) {
        return String.join("$", ClassName.get(type).simpleNames()) + extension;
    }

    /** The file's bytes, one to a character. */
    static Optional<String> read(Filer filer, TypeElement type, String extension) {
        return read(filer, StandardLocation.CLASS_PATH, type, extension)
                .or(() -> read(filer, StandardLocation.CLASS_OUTPUT, type, extension));
    }

    private static Optional<String> read(Filer filer, StandardLocation location, TypeElement type, String extension) {
        try (InputStream in = filer.getResource(location, ClassName.get(type).packageName(), nameOf(type, extension))
                .openInputStream()) {
            return Optional.of(new String(in.readAllBytes(), ISO_8859_1));
        } catch (IOException | IllegalArgumentException notThere) {
            return Optional.empty();
        }
    }
}
