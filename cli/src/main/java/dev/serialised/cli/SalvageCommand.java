package dev.serialised.cli;

import dev.serialised.SerialisedException;
import dev.serialised.log.Salvage;
import dev.serialised.log.ValueLog;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "salvage", description = "Copies the sound values of a damaged log into a new one.")
final class SalvageCommand extends ReadingCommand {
    @Option(
            names = {"-s", "--schema"},
            paramLabel = "FILE",
            description = "The schema of one of the log's versions, in case its own copy is damaged. May be repeated.")
    List<String> schemaFiles = new ArrayList<>();

    @Parameters(index = "0", paramLabel = "LOG", description = "The log, which is not changed.")
    String log = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The file to write, which must not exist.")
    String copy = "";

    SalvageCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Schema[] known = new Schema[schemaFiles.size()];
        for (int i = 0; i < known.length; i++) {
            known[i] = schemaIn(schemaFiles.get(i));
        }
        Salvage salvage = salvage(known);
        for (Salvage.Gap gap : salvage.gaps()) {
            streams.out()
                    .write("left out " + counted(gap.length(), "byte") + " at byte " + gap.position()
                            + ", before the new index " + gap.index() + "\n");
        }
        streams.out().write(Escapes.forTerminal(copy) + ": " + counted(salvage.values(), "value") + " copied\n");
        return Exit.OK;
    }

    private Salvage salvage(Schema[] known) {
        try {
            return ValueLog.salvage(fileOnly(log, "LOG"), fileOnly(copy, "NEW"), known);
        } catch (SerialisedException notALog) {
            throw new Failure(Exit.NO, log + ": " + notALog.getMessage());
        } catch (IOException failure) {
            String name = failure instanceof FileSystemException named ? named.getFile() + ": " : "";
            throw new Failure(Exit.TROUBLE, name + Input.reason(failure));
        }
    }
}
