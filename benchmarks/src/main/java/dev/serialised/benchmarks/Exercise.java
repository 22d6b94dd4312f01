package dev.serialised.benchmarks;

import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.document.Catalogues;
import dev.serialised.benchmarks.message.Checksums;
import dev.serialised.benchmarks.tree.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Uses every type in turn, as an application would. Code that the types share is then compiled for all of them, which
 * can make it several times slower than it is in a JVM that has seen one.
 */
public final class Exercise {
    /** The JIT starts a method's profile after 200 calls. */
    private static final int ROUNDS = 300;

    private Exercise() {}

    /** Returns a total of the answers, which keeps the work alive. */
    public static long allTypes(Contender contender) {
        List<Sample.Encoded<?, ?>> all = new ArrayList<>();
        samples().forEach(sample -> all.add(sample.encodedBy(contender)));
        long total = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (Sample.Encoded<?, ?> encoded : all) {
                total += encoded.write().length + encoded.readAndScan();
                if (contender == Contender.SERIALISED) {
                    encoded.validate();
                    total += encoded.scanInPlace();
                }
            }
        }
        return total;
    }

    private static List<Sample<?, ?>> samples() {
        List<Sample<?, ?>> samples =
                new ArrayList<>(List.of(Catalogues.small(), Checksums.sample(), Shape.RANDOM.sample(6)));
        for (Dataset data : Dataset.values()) {
            samples.add(data.percent(1));
        }
        return samples;
    }
}
