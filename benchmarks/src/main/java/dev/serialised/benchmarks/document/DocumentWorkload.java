package dev.serialised.benchmarks.document;

import dev.serialised.Header;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.RecordCodec;
import dev.serialised.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;

/** A catalogue in the contender's encoding, both in memory and in a file. */
public abstract class DocumentWorkload extends Workload {
    /** The path of a JSON file, or "generated". */
    @Param("generated")
    public String document = "generated";

    Catalogue records;
    RecordCodec<Catalogue> codec;
    byte[] bytes;
    Path file;

    @Initializer
    @Override
    public long prepare(Contender contender) throws IOException {
        records = document.equals("generated") ? Catalogues.generate() : Catalogues.read(Path.of(document));
        codec = RecordCodec.of(contender, CatalogueSerialiser.CODEC, Header.NAMED, Catalogue.class);
        bytes = switch (contender) {
            case FLAT_BUFFERS -> new FlatCatalogueWriter().write(records);
            case PROTOBUF -> ProtoCatalogueWriter.write(records);
            default -> codec.write(records);
        };
        file = Files.write(temporaryFile(), bytes);
        return bytes.length;
    }
}
