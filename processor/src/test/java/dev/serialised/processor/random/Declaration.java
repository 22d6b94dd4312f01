package dev.serialised.processor.random;

import java.util.ArrayList;
import java.util.List;

/** A record, sealed interface or enum. It is filled in after it is made, so that declarations can form cycles. */
final class Declaration {
    enum Kind {
        RECORD,
        SEALED,
        ENUM
    }

    /** Below a sealed interface, a constant is one of a permitted enum. */
    record Constructor(String name, List<Type> components, boolean isConstant) {}

    static final Declaration ENTRY = entry();

    final String packageName;
    final String name;
    final Kind kind;
    final List<Type.Variable> variables = new ArrayList<>();
    final List<Constructor> constructors = new ArrayList<>();

    /** The constructor that ends a recursion. */
    int baseTag;

    boolean hasPermitsClause;
    boolean isCompact;

    Declaration(String packageName, String name, Kind kind) {
        this.packageName = packageName;
        this.name = name;
        this.kind = kind;
    }

    private static Declaration entry() {
        Declaration entry = new Declaration("", "Entry", Kind.RECORD);
        entry.constructors.add(
                new Constructor("Entry", List.of(new Type.Variable(0, true), new Type.Variable(1, true)), false));
        return entry;
    }

    static String componentName(int index) {
        return "c" + index;
    }

    boolean isGeneric() {
        return !variables.isEmpty();
    }

    Type.Declared self() {
        return new Type.Declared(this, List.copyOf(variables));
    }

    @Override
    public String toString() {
        return name;
    }
}
