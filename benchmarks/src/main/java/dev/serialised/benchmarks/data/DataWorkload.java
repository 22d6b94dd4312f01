package dev.serialised.benchmarks.data;

import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Workload;
import org.openjdk.jmh.annotations.Param;

/** One of the shapes in the contender's encoding. */
public abstract class DataWorkload extends Workload {
    @Param({"LOGS", "MESH", "SAVES", "UPDATES", "POSTS", "SYNTAX"})
    public Dataset data = Dataset.LOGS;

    Sample.Encoded<?, ?> encoded;

    @Initializer
    @Override
    public long prepare(Contender contender) {
        encoded = data.whole().encodedBy(contender);
        return encoded.size();
    }
}
