package dev.serialised.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * The {@code Nullable}s that a record's class file does not show. A build that recompiles a sealed interface without
 * its records would lose them, and change the bytes without a word.
 */
public final class HiddenNullables {
    private static final String NOTE = ".nullable";

    private final ProcessingEnvironment environment;
    private final Set<ClassName> noted = new HashSet<>();

    public HiddenNullables(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    /** Before version 22, javac hides type annotations. A class file that cannot be found may have some. */
    boolean areHiddenByCompiler(TypeElement record) {
        return Runtime.version().feature() < 22
                && Mirrors.isFromJavac(record)
                && ClassPath.read(environment.getFiler(), record, ".class")
                        .map(text -> text.contains("TypeAnnotations") && text.contains("Nullable;"))
                        .orElse(true);
    }

    /** Whether the build that compiled this record called {@link #noteDiscarded}. */
    boolean wereDiscarded(TypeElement record) {
        return ClassPath.read(environment.getFiler(), record, NOTE).isPresent();
    }

    /** An annotation with source retention leaves no trace in the class file, so this leaves one beside it. */
    void noteDiscarded(TypeElement record) {
        ClassName name = ClassName.get(record);
        if (!noted.add(name)) {
            return;
        }
        try (OutputStream out = environment
                .getFiler()
                .createResource(
                        StandardLocation.CLASS_OUTPUT, name.packageName(), ClassPath.nameOf(record, NOTE), record)
                .openOutputStream()) {
            out.write("Tells the Serialised processor that this record's class file lacks a @Nullable.\n"
                    .getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
