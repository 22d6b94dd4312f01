package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import dev.serialised.processor.model.TypeId;
import dev.serialised.spi.Generated;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Checks that the names of generated classes are free. */
record NameClashes(ProcessingEnvironment environment, Map<ClassName, ClassName> generated) {
    void check(TypeElement type, TypeId id, Findings findings) {
        for (ClassName name : id.generatedClasses()) {
            ClassName owner = generated.computeIfAbsent(name, unused -> id.type());
            TypeElement existing = environment.getElementUtils().getTypeElement(name.canonicalName());
            // A class that an earlier build generated may be on the class path.
            boolean usersOwn = existing != null
                    && Mirrors.annotation(existing, Generated.class).isEmpty();
            if (usersOwn || !owner.equals(id.type())) {
                String clash = usersOwn ? "that class already exists" : "it is also generated for " + owner;
                findings.error(
                        type,
                        "Cannot generate " + name.simpleName() + " for " + type.getSimpleName() + ": " + clash
                                + ". Give the generated classes another prefix, such as @Serialised(name = \"Stored"
                                + id.prefix() + "\").");
                return;
            }
        }
    }
}
