package dev.serialised.processor.read;

import com.palantir.javapoet.ClassName;
import dev.serialised.processor.model.EnumType;
import dev.serialised.schema.Constructor;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads an enum that is the type of a component. */
final class EnumReader {
    private EnumReader() {}

    static EnumType read(TypeElement element, Findings findings) {
        List<VariableElement> constants = Mirrors.enumConstants(element);
        History.checkFormerNames(constants, findings);
        return new EnumType(
                ClassName.get(element),
                constants.stream()
                        .map(each -> new Constructor(
                                each.getSimpleName().toString(), List.of(), History.formerNames(each), List.of()))
                        .toList(),
                History.fallbackAmong(constants, findings)
                        .map(index -> constants.get(index).getSimpleName().toString()));
    }
}
