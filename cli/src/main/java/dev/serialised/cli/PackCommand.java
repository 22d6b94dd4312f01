package dev.serialised.cli;

import dev.serialised.Header;
import dev.serialised.SerialisedException;
import dev.serialised.buffer.Bytes;
import dev.serialised.generic.GenericPointer;
import dev.serialised.jackson.JsonPacker;
import dev.serialised.log.frames.Frames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Turns JSON, as dump prints it, into a data file.")
final class PackCommand extends ReadingCommand {
    @Option(
            names = {"-s", "--schema"},
            required = true,
            paramLabel = "FILE",
            description = "A saved schema, or a data file of the type.")
    String schemaFile = "";

    @Option(names = "--header", paramLabel = "KIND", description = "named (the default), fingerprint or bare.")
    Header header = Header.NAMED;

    @Parameters(index = "0", paramLabel = "IN", description = "A file of JSON, or - for standard input.")
    String in = "";

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write. It is replaced atomically.")
    String out = "";

    PackCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Path target = fileOnly(out, "OUT");
        GenericPointer value = pack(JsonPacker.of(schemaIn(schemaFile)));
        try {
            refuseLog(target);
            value.writeTo(target, header);
        } catch (IOException failure) {
            throw new Failure(Exit.TROUBLE, out + ": " + Input.reason(failure));
        } catch (SerialisedException wrongHeader) {
            throw new Failure(Exit.TROUBLE, String.valueOf(wrongHeader.getMessage()));
        }
        return Exit.OK;
    }

    /** Dumping a log, editing one line and packing that would leave one value in place of them all. */
    private void refuseLog(Path target) throws IOException {
        if (Files.isRegularFile(target) && Files.isReadable(target)) {
            try (InputStream old = Files.newInputStream(target)) {
                if (Frames.hasMagic(Bytes.of(old.readNBytes(Frames.MAGIC_BYTES)))) {
                    throw new Failure(Exit.TROUBLE, out + ": it is a log, and pack writes a single value");
                }
            }
        }
    }

    private GenericPointer pack(JsonPacker<GenericPointer> packer) {
        claim(in);
        try (InputStream json = in.equals(Input.STANDARD) ? streams.in() : Files.newInputStream(fileOnly(in, "IN"))) {
            return packer.pack(json);
        } catch (IOException failure) {
            throw new Failure(Exit.TROUBLE, Input.label(in) + ": " + Input.reason(failure));
        } catch (SerialisedException fault) {
            throw new Failure(Exit.NO, Input.label(in) + ": " + fault.getMessage());
        }
    }
}
