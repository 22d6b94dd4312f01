package dev.serialised.benchmarks.syntax;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.Workload;
import dev.serialised.benchmarks.data.Dataset;
import org.openjdk.jmh.annotations.Benchmark;

/** A search and a rewrite, beside the {@code switch} that one would otherwise write. */
public class SyntaxQueries extends Workload {
    /** About one identifier in five hundred. */
    static final String RARE = "oak_fox";

    private byte[] bytes;

    @Initializer
    @Override
    public long prepare(Contender contender) {
        bytes = DeclarationSerialiser.toBytes(
                (Declaration) Dataset.SYNTAX.whole().records());
        return bytes.length;
    }

    @Benchmark
    public long bySwitch() {
        return CallWalk.walk(DeclarationPointer.from(bytes));
    }

    @Benchmark
    public long byFindAll() {
        return DeclarationPointer.from(bytes)
                .findAll(ExpressionPointer.Call.class)
                .count();
    }

    @Benchmark
    public DeclarationPointer byRewrite() {
        return DeclarationSerialiser.run(DeclarationPointer.from(bytes)
                .rewrite(
                        ExpressionPointer.Name.class,
                        name -> name.identifierUtf8().contentEquals(RARE),
                        name -> name.withIdentifier("renamed")));
    }
}
