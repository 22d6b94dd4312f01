package dev.serialised.spi;

import dev.serialised.form.CaseMember;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A component, with the form of its type. Immutable. */
public final class Field {
    final CaseMember member;

    private Field(String name, Form<?, ?> form, List<String> formerly, @Nullable String defaultLiteral) {
        this.member = new CaseMember(name, form, formerly, defaultLiteral);
    }

    public static Field of(String name, Form<?, ?> form) {
        return new Field(name, form, List.of(), null);
    }

    public Field formerly(String... names) {
        return new Field(member.name(), member.form(), List.of(names), member.defaultLiteral());
    }

    public Field byDefault(String literal) {
        return new Field(member.name(), member.form(), member.formerly(), literal);
    }
}
