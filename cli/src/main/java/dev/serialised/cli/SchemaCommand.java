package dev.serialised.cli;

import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Prints the stored type as Java declarations that open the file.")
final class SchemaCommand extends InspectingCommand {
    @Parameters(paramLabel = "FILE", description = TYPE_HELP)
    String file = "";

    @Option(
            names = {"-p", "--package"},
            paramLabel = "NAME",
            description = "The package of the declarations. Default: none.")
    String packageName = "";

    SchemaCommand(Streams streams) {
        super(streams);
    }

    @Override
    int inspect() throws IOException {
        if (!packageName.isEmpty()
                && !Arrays.stream(packageName.split("\\.", -1)).allMatch(Identifiers::isSafe)) {
            throw new Failure(Exit.TROUBLE, "not a package name: " + packageName);
        }
        streams.out().write(JavaSource.of(read(file, Input::schema), packageName));
        return Exit.OK;
    }
}
