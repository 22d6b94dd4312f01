package dev.serialised.benchmarks.syntax;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.Workload;
import dev.serialised.benchmarks.data.Dataset;
import org.openjdk.jmh.annotations.Benchmark;

/** The total that {@code DataScan} finds by {@code switch}, by a fold. */
public class SyntaxFold extends Workload {
    private static final Total TOTAL = new Total();

    private Declaration records;
    private byte[] bytes;

    @Initializer
    @Override
    public long prepare(Contender contender) {
        records = (Declaration) Dataset.SYNTAX.whole().records();
        bytes = DeclarationSerialiser.toBytes(records);
        return bytes.length;
    }

    @Benchmark
    public long byFold() {
        return DeclarationPointer.from(bytes).foldToLong(TOTAL);
    }

    @Benchmark
    public long heapRecords() {
        return HeapWalk.walk(records);
    }
}
