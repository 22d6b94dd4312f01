package dev.serialised.processor.read;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/** Which types come from source. Being a root of a round does not settle it: a compiler takes class names too. */
public final class SourceTypes {
    /** The file is empty if the compiler does not show it. */
    private record Origin(boolean isSource, Optional<JavaFileObject> file) {
        static Origin shown(Optional<JavaFileObject> file) {
            Optional<JavaFileObject> source = file.filter(each -> each.getKind() == JavaFileObject.Kind.SOURCE);
            return new Origin(source.isPresent(), source);
        }
    }

    private final ProcessingEnvironment environment;

    /** The roots, in the order in which the compiler met them. */
    private final Map<String, Integer> positions = new HashMap<>();

    private final Map<String, Origin> origins = new HashMap<>();

    public SourceTypes(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    public void addAll(Collection<TypeElement> roots) {
        roots.forEach(root -> positions.putIfAbsent(fileKey(root), positions.size()));
    }

    /** Whether the type is in a source file that is given to processors. */
    boolean contains(TypeElement type) {
        return positions.containsKey(fileKey(type)) && isSource(type);
    }

    /** Also true of a file that the compiler found by itself on the source path. */
    boolean isSource(TypeElement type) {
        return originOf(type).isSource();
    }

    Optional<JavaFileObject> fileOf(TypeElement type) {
        return originOf(type).file();
    }

    /** A key that sorts the types of one file in source order. */
    int[] positionOf(TypeElement type) {
        if (type.getEnclosingElement() instanceof TypeElement outer) {
            int[] outerPosition = positionOf(outer);
            int[] position = Arrays.copyOf(outerPosition, outerPosition.length + 1);
            position[outerPosition.length] =
                    ElementFilter.typesIn(outer.getEnclosedElements()).indexOf(type);
            return position;
        }
        return new int[] {positions.getOrDefault(fileKey(type), -1)};
    }

    private static String fileKey(TypeElement type) {
        return Mirrors.topLevel(type).getQualifiedName().toString();
    }

    private Origin originOf(TypeElement type) {
        return origins.computeIfAbsent(fileKey(type), unused -> ask(Mirrors.topLevel(type)));
    }

    /** {@code Elements.getFileObjectOf} is standard from Java 18, and works behind Gradle's and IntelliJ's wrappers. */
    private Origin ask(TypeElement type) {
        Elements elements = environment.getElementUtils();
        Class<?> owner = Runtime.version().feature() >= 18 ? Elements.class : elements.getClass();
        try {
            return owner.getMethod("getFileObjectOf", Element.class).invoke(elements, type)
                            instanceof JavaFileObject file
                    ? Origin.shown(Optional.of(file))
                    : inDoubt(type);
        } catch (ReflectiveOperationException unsupported) {
            if (!Mirrors.isFromJavac(type)) {
                // An IDE gives its processors source, and may keep the last build's classes in sight.
                return new Origin(positions.containsKey(fileKey(type)), Optional.empty());
            }
            return JavacTrees.of(environment)
                    .map(trees -> Origin.shown(trees.sourceOf(type)))
                    .orElseGet(() -> inDoubt(type));
        }
    }

    /** A root is surely source only if there is no class file that it could be. */
    private Origin inDoubt(TypeElement type) {
        boolean isSource = positions.containsKey(fileKey(type))
                && ClassPath.read(environment.getFiler(), type, ".class").isEmpty();
        return new Origin(isSource, Optional.empty());
    }
}
