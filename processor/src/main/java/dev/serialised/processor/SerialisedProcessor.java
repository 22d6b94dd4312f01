package dev.serialised.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.serialised.Converts;
import dev.serialised.Default;
import dev.serialised.Fallback;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import dev.serialised.processor.model.Subject;
import dev.serialised.processor.read.Analysis;
import dev.serialised.processor.read.Crash;
import dev.serialised.processor.read.HiddenNullables;
import dev.serialised.processor.read.SourceTypes;
import dev.serialised.processor.read.StrayAnnotations;
import dev.serialised.processor.write.SourceFiles;
import dev.serialised.spi.Derived;
import dev.serialised.spi.Generated;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Generates the pointer, view, fold and serialiser of each type that is annotated with {@link Serialised}.
 *
 * <p>It needs each type's source. So it does not declare itself incremental to Gradle, which would then give it the
 * class files of unchanged types.
 */
@AutoService(Processor.class)
public final class SerialisedProcessor extends AbstractProcessor {
    private final Set<String> deferred = new LinkedHashSet<>();
    private final Map<ClassName, ClassName> generated = new HashMap<>();
    private SourceTypes sources;
    private HiddenNullables hiddenNullables;

    /** The compiler calls this. */
    public SerialisedProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        sources = new SourceTypes(environment);
        hiddenNullables = new HiddenNullables(environment);
    }

    /** The others are claimed so that {@code -Xlint:processing} has nothing to say about them. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Stream.of(
                        Serialised.class,
                        Serialised.Defaults.class,
                        Formerly.class,
                        Default.class,
                        Converts.class,
                        Fallback.class,
                        Generated.class,
                        Derived.class)
                .map(Class::getCanonicalName)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // They are this library's own.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Crash.guard(
                "a round of types",
                () -> process(round),
                message -> processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message));
        return true;
    }

    private void process(RoundEnvironment round) {
        sources.addAll(ElementFilter.typesIn(round.getRootElements()));
        StrayAnnotations.report(round, processingEnv.getMessager());
        // Elements do not outlive their round, so deferred types are kept by name.
        Set<TypeElement> types = new LinkedHashSet<>();
        deferred.forEach(name -> types.add(processingEnv.getElementUtils().getTypeElement(name)));
        types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(Serialised.class)));
        deferred.clear();

        Analysis analysis = new Analysis(processingEnv, sources, hiddenNullables, generated, round.processingOver());
        analysis.run(types)
                .forEach((type, subject) ->
                        Crash.guard(type, () -> generate(type, subject), message -> error(type, message)));
        analysis.unresolved()
                .forEach(type -> deferred.add(type.getQualifiedName().toString()));
    }

    private void generate(TypeElement origin, Subject subject) {
        Predicate<String> inPackage = simpleName -> processingEnv
                        .getElementUtils()
                        .getTypeElement(ClassName.get(subject.id().type().packageName(), simpleName)
                                .canonicalName())
                != null;
        for (Map.Entry<String, String> file : SourceFiles.of(subject, inPackage).entrySet()) {
            try (Writer out = processingEnv
                    .getFiler()
                    .createSourceFile(file.getKey(), origin)
                    .openWriter()) {
                out.write(file.getValue());
            } catch (IOException failure) {
                error(origin, "Could not write " + file.getKey() + ": " + failure.getMessage());
            }
        }
    }

    private void error(TypeElement type, String message) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, type);
    }
}
