package dev.serialised.benchmarks;

import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.document.Catalogues;
import dev.serialised.benchmarks.document.DocumentScan;
import dev.serialised.benchmarks.message.Checksums;
import dev.serialised.benchmarks.message.MessageDeserialise;
import dev.serialised.benchmarks.message.MessageSerialise;
import dev.serialised.benchmarks.tree.Shape;
import dev.serialised.benchmarks.tree.TreeDeserialise;
import dev.serialised.benchmarks.tree.TreeSerialise;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Uses many types in turn, as an application would. Code that the types share is then compiled for all of them, which
 * can make it several times slower than it is in a JVM that has seen one.
 */
public final class Exercise {
    /** The JIT starts a method's profile after 200 calls. */
    private static final int ROUNDS = 250;

    private static final int TREE_DEPTH = 5;

    private Exercise() {}

    public static void typesOf(Contender contender) throws IOException {
        switch (contender) {
            case SERIALISED, KRYO -> samples(contender, everySample());
            // Fory compiles a class for each type, and would take several seconds over them all.
            case FORY -> samples(contender, List.of(Dataset.LOGS.percent(1), Dataset.POSTS.percent(1)));
            case FLAT_BUFFERS, PROTOBUF -> schemas(contender);
            // No library is at work.
            case HEAP, RAW -> {}
        }
    }

    private static List<Sample<?, ?>> everySample() {
        List<Sample<?, ?>> samples =
                new ArrayList<>(List.of(Catalogues.small(), Checksums.sample(), Shape.RANDOM.sample(TREE_DEPTH)));
        for (Dataset data : Dataset.values()) {
            samples.add(data.percent(1));
        }
        return samples;
    }

    private static void samples(Contender contender, List<Sample<?, ?>> samples) {
        List<Sample.Encoded<?, ?>> all = new ArrayList<>();
        samples.forEach(sample -> all.add(sample.encodedBy(contender)));
        for (int round = 0; round < ROUNDS; round++) {
            for (Sample.Encoded<?, ?> encoded : all) {
                encoded.write();
                encoded.read();
                if (contender == Contender.SERIALISED) {
                    encoded.validate();
                    encoded.scanInPlace();
                }
            }
        }
    }

    /** FlatBuffers and protobuf have schemas for the message, the tree and the document. */
    private static void schemas(Contender contender) throws IOException {
        MessageSerialise writeMessage = new MessageSerialise();
        MessageDeserialise readMessage = new MessageDeserialise();
        TreeSerialise writeTree = new TreeSerialise();
        TreeDeserialise readTree = new TreeDeserialise();
        DocumentScan document = new DocumentScan();
        writeTree.depth = TREE_DEPTH;
        readTree.depth = TREE_DEPTH;
        for (Workload workload : List.of(writeMessage, readMessage, writeTree, readTree, document)) {
            workload.prepare(contender);
        }
        for (int round = 0; round < ROUNDS; round++) {
            // The document alone has ten thousand records.
            boolean withDocument = round % 50 == 0;
            if (contender == Contender.PROTOBUF) {
                writeMessage.protobufRecords();
                readMessage.protobufRecords();
                writeTree.protobufRecords();
                readTree.protobufRecords();
                if (withDocument) {
                    document.protobuf();
                }
            } else {
                writeMessage.flatBuffers();
                readMessage.flatBuffers();
                writeTree.flatBuffers();
                readTree.flatBuffers();
                if (withDocument) {
                    document.flatBuffers();
                }
            }
        }
        document.tearDown();
    }
}
