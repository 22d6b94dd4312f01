package dev.serialised.scalar;

import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import java.time.DateTimeException;
import java.util.List;

/** The literals of {@code @Default}. The processor checks them with the code that migration later runs. */
public final class Literals {
    private Literals() {}

    /**
     * The bytes of the value that a literal stands for.
     *
     * @throws IllegalArgumentException with the reason, if it stands for no value of the type
     */
    public static byte[] encode(Layout type, String literal) {
        Output out = new Output();
        Layout content = type;
        for (; content.kind() == Layout.Kind.OPTIONAL; content = content.element()) {
            out.putBoolean(true);
        }
        switch (content.kind()) {
            case SCALAR -> putScalar(out, content, literal);
            case ENUM ->
                out.putOrdinal(
                        indexOf(content, literal),
                        content.definition().constructors().size());
            case SEALED -> out.putTag(indexOf(content, literal));
            default ->
                throw new IllegalArgumentException("only a scalar, a string, an enum constant or a constructor without"
                        + " components can be a default; an added collection starts empty by itself");
        }
        return out.toArray();
    }

    private static void putScalar(Output out, Layout type, String literal) {
        ScalarKind<?> kind = ScalarKind.of(type.scalar());
        try {
            kind.writeAny(out, kind.parse(literal));
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException | WriteFault invalid) {
            throw new IllegalArgumentException(
                    "it is not a valid " + type + " (" + Text.name(String.valueOf(invalid.getMessage())) + ")",
                    invalid);
        }
    }

    private static int indexOf(Layout type, String name) {
        List<Constructor> constructors = type.definition().constructors();
        for (int i = 0; i < constructors.size(); i++) {
            if (constructors.get(i).name().equals(name)
                    && constructors.get(i).components().isEmpty()) {
                return i;
            }
        }
        String what = type.kind() == Layout.Kind.ENUM ? "constant" : "constructor without components";
        throw new IllegalArgumentException(type + " has no " + what + " of that name");
    }
}
