package dev.serialised.processor.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The permitted types of a sealed interface: in the order of its {@code permits} clause, or in source order if it has
 * none. Without a clause, older javac reports them in the order in which it happened to meet them, and writes that
 * order to the class file. That would let the order of files on a command line change the tags.
 *
 * @param owner the annotated type, which is the sealed interface or is above it
 */
record PermitsOrder(TypeElement owner, SourceTypes sources, Findings findings) {
    List<TypeElement> of(TypeElement sealed) {
        List<TypeElement> reported = new ArrayList<>();
        for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
            if (permitted.getKind() == TypeKind.DECLARED) {
                reported.add(Mirrors.element(permitted));
            } else {
                findings.unresolved(sealed, permitted);
            }
        }
        // The serialiser of an owner that is already compiled has the order.
        if (!sources.contains(owner)
                || reported.size() < 2
                || reported.stream().anyMatch(each -> isInAnotherFile(each, sealed))) {
            return reported;
        }
        Optional<SourceOutline> outline = sources.fileOf(sealed).flatMap(file -> SourceOutline.of(file, sealed));
        if (outline.isPresent() && outline.get().hasPermitsClause(sealed)) {
            return reported;
        }
        if (outline.isPresent()
                && reported.stream().allMatch(each -> outline.get().indexOf(each) >= 0)) {
            return reported.stream()
                    .sorted(Comparator.comparingInt(outline.get()::indexOf))
                    .toList();
        }
        if (sources.contains(sealed)) {
            checkWithoutText(sealed, reported);
        } else {
            findings.error(
                    owner,
                    sealed.getSimpleName() + " comes from a class file, which may have lost the order of its tags. "
                            + DeclarationReader.compileTogetherWith(owner) + ".");
        }
        return reported;
    }

    /** If the reported order is that of the source, it is right with a clause and without. */
    private void checkWithoutText(TypeElement sealed, List<TypeElement> reported) {
        List<TypeElement> inSourceOrder = new ArrayList<>(reported);
        inSourceOrder.sort(Comparator.comparing(sources::positionOf, Arrays::compare));
        if (inSourceOrder.equals(reported)) {
            return;
        }
        // javac lists a round's top-level types in source order, which Eclipse's compiler does not.
        String order = !Mirrors.isFromJavac(sealed)
                ? ""
                : inSourceOrder.stream()
                        .map(each -> each.getSimpleName().toString())
                        .collect(Collectors.joining(", ", " (they are now ", ")"));
        findings.error(
                sealed,
                "This compiler does not show whether " + sealed.getSimpleName() + " has a permits clause, so the"
                        + " order of its tags is in doubt. If it has one, change nothing, and compile with javac 18"
                        + " or later. If it has none, write one with the types in the order of their declarations"
                        + order + ", or compile with JDK 18 or later.");
    }

    /** Only a clause can permit a type from another file. A file has at most one public top-level type. */
    private boolean isInAnotherFile(TypeElement permitted, TypeElement sealed) {
        TypeElement top = Mirrors.topLevel(permitted);
        TypeElement sealedTop = Mirrors.topLevel(sealed);
        return !top.equals(sealedTop)
                && ((sources.isSource(sealed) && !sources.isSource(permitted))
                        || (Mirrors.isPublic(top) && Mirrors.isPublic(sealedTop)));
    }
}
