package dev.serialised.benchmarks.document;

import dev.serialised.Mapped;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** The scan of {@link DocumentScan} over a mapped file, in a JVM that has compiled it for arrays. */
public class DocumentMappedScan extends DocumentWorkload {
    private Mapped<CataloguePointer> mapped;

    @Initializer
    @Override
    public long prepare(Contender contender) throws IOException {
        long size = super.prepare(contender);
        mapped = CataloguePointer.map(file);
        return size;
    }

    @Override
    public void tearDown() throws IOException {
        mapped.close();
        super.tearDown();
    }

    @Benchmark
    public long inFile() {
        return PointerCatalogues.scan(mapped.root());
    }
}
