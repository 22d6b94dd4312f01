package dev.serialised.processor.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * A record component, with the field, accessor and parameter that come from it. Compilers differ in which of them
 * carry an annotation, so questions go to them all. It may also be a conversion's parameter, which stands for a stored component.
 */
record ComponentSite(TypeElement record, Element component, Types types) {
    String name() {
        return component.getSimpleName().toString();
    }

    TypeMirror type() {
        return fieldOf(component).map(Element::asType).orElse(component.asType());
    }

    Element place() {
        return placeOf(component);
    }

    /** Where an error goes. In javac 17 only the field has a source position. */
    static Element placeOf(Element component) {
        return fieldOf(component).orElse(component);
    }

    List<Element> declarations() {
        if (!(component instanceof RecordComponentElement declared)) {
            return List.of(component);
        }
        return Stream.of(
                        Optional.<Element>of(component),
                        fieldOf(component),
                        Optional.<Element>ofNullable(declared.getAccessor()),
                        parameter())
                .flatMap(Optional::stream)
                .toList();
    }

    List<String> strings(Class<?> annotation) {
        return declarations().stream()
                .flatMap(each -> Mirrors.strings(each, annotation, "value").stream())
                .distinct()
                .toList();
    }

    private static Optional<Element> fieldOf(Element component) {
        if (component.getKind() == ElementKind.PARAMETER) {
            return Optional.empty();
        }
        return ElementFilter.fieldsIn(Mirrors.owner(component).getEnclosedElements()).stream()
                .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
                .map(Element.class::cast)
                .findFirst();
    }

    private Optional<Element> parameter() {
        List<? extends RecordComponentElement> components = record.getRecordComponents();
        return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
                .map(ExecutableElement::getParameters)
                .filter(parameters -> parameters.size() == components.size()
                        && IntStream.range(0, components.size())
                                .allMatch(i -> types.isSameType(
                                        parameters.get(i).asType(),
                                        components.get(i).asType())))
                .<Element>map(parameters -> parameters.get(components.indexOf(component)))
                .findFirst();
    }
}
