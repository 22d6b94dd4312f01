package dev.serialised.benchmarks.data;

import org.openjdk.jmh.annotations.Benchmark;

/** Checks every byte. No peer has this in Java. */
public class DataValidate extends DataWorkload {
    @Benchmark
    public void validate() {
        encoded.validate();
    }
}
