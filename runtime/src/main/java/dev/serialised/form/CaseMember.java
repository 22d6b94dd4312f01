package dev.serialised.form;

import dev.serialised.spi.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A component whose type is still a form. Nested in {@link CaseBinding}, it would hide a user's class of its name. */
public record CaseMember(
        String name,
        Form<?, ?> form,
        List<String> formerly,
        @Nullable String defaultLiteral) {
    CaseMember inLayout(boolean compact) {
        return new CaseMember(name, form.inLayout(compact), formerly, defaultLiteral);
    }
}
