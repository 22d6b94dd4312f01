package dev.serialised.cli;

import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.query.Search;
import dev.serialised.query.Target;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "find", description = "Prints the path of every value with a name, one on each line.")
final class FindCommand extends ValuesCommand {
    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "A constructor, a record or a sealed interface; or two, as in Expr.Call.")
    String name = "";

    /** The values of one file have few types between them. */
    private final Map<Schema, Form<?, ?>> forms = new HashMap<>();

    private boolean hasFound;

    FindCommand(Streams streams) {
        super(streams);
    }

    @Override
    int inspect() throws IOException {
        super.inspect();
        return hasFound ? Exit.OK : Exit.NO;
    }

    @Override
    boolean visit(Input input) throws IOException {
        Span value = value(input);
        Form<?, ?> form =
                forms.computeIfAbsent(value.layout().schema(), type -> Form.of(GenericSerialiser.codec(type)));
        Target target = Target.ofName(name);
        if (!each && !target.canOccurIn(form)) {
            throw new Failure(Exit.NO, "no constructor, record or sealed interface in its type is called " + name);
        }
        String prefix = each ? input.start() + " " : "";
        try {
            Search.forEach(form, value, target, cursor -> print(prefix, cursor));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        return true;
    }

    /** Unlike the path in a message, this one is never cut short, so that {@code dump} takes it. */
    private void print(String prefix, Cursor cursor) {
        hasFound = true;
        StringBuilder path = new StringBuilder();
        for (int level = 0; level < cursor.depth(); level++) {
            path.append(PathSegment.quotedIfOdd(cursor.segmentAt(level)));
        }
        try {
            streams.out().write(prefix + (path.isEmpty() ? "." : Escapes.forTerminal(path.toString())) + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
