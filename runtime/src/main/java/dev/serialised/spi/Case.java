package dev.serialised.spi;

import dev.serialised.form.CaseBinding;
import dev.serialised.form.CaseMember;

/**
 * One constructor of a sealed interface, or the content of a record: its description, and how the runtime takes it apart
 * and puts it together.
 *
 * @param <V> the constructor's class
 */
@SuppressWarnings("exports") // The superclass has the methods that generated code calls and overrides.
public abstract class Case<V> extends CaseBinding<V> {
    protected Case(String name, Field... fields) {
        super(name, membersOf(fields));
    }

    private static CaseMember[] membersOf(Field[] fields) {
        CaseMember[] members = new CaseMember[fields.length];
        for (int i = 0; i < fields.length; i++) {
            members[i] = fields[i].member;
        }
        return members;
    }
}
