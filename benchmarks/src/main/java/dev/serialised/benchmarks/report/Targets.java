package dev.serialised.benchmarks.report;

import static dev.serialised.benchmarks.report.Target.Rule.BYTES_AT_MOST;
import static dev.serialised.benchmarks.report.Target.Rule.SPEED_ABOVE;
import static dev.serialised.benchmarks.report.Target.Rule.SPEED_AT_LEAST;
import static dev.serialised.benchmarks.report.Target.Rule.TIME_AT_MOST;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The speeds that the library aims for, beyond the gates. Trees are full and of depth 20, unless a target says otherwise. */
public final class Targets {
    private static final Map<String, String> TREE = Map.of("depth", "20", "shape", "FULL");
    private static final Map<String, String> SMALL_TREE = Map.of("depth", "5", "shape", "FULL");
    private static final Map<String, String> LOPSIDED_TREE = Map.of("depth", "20", "shape", "LOPSIDED");
    private static final Map<String, String> MESSAGE = Map.of();
    private static final Map<String, String> ARRAY = Map.of("length", "1000000");
    private static final String[] PEERS = {"flatBuffers", "protobuf", "kryo", "fory"};

    /** "No more", with room for the noise between two runs of the same code. */
    private static final double THE_SAME = 1.1;

    /** Opening allocates a pointer, and JMH a little of its own. One byte for each node would be a million. */
    private static final double NOTHING_PER_NODE = 1000;

    static final List<Target> ALL = List.of(
            target(
                    "Sum by `switch`, against FlatBuffers",
                    TREE,
                    "TreeSum.bySwitch",
                    SPEED_AT_LEAST,
                    2.5,
                    "flatBuffers"),
            target(
                    "Sum by `foldToLong`, against FlatBuffers",
                    TREE,
                    "TreeSum.byFold",
                    SPEED_AT_LEAST,
                    5,
                    "flatBuffers"),
            target(
                    "Sum by `foldToLong`, allocation over a million nodes",
                    TREE,
                    "TreeSum.byFold",
                    BYTES_AT_MOST,
                    NOTHING_PER_NODE),
            target(
                    "Sum by `switch` of a mapped file, against an array",
                    TREE,
                    "TreeMappedSum.fileBySwitch",
                    TIME_AT_MOST,
                    1.7,
                    "TreeSum.bySwitch"),
            target(
                    "Sum by `foldToLong` of a mapped file, against an array",
                    TREE,
                    "TreeMappedSum.fileByFold",
                    TIME_AT_MOST,
                    1.7,
                    "TreeSum.byFold"),
            target(
                    "Rightmost, against deserialising first",
                    TREE,
                    "TreeRightmost.inPlace",
                    SPEED_ABOVE,
                    30_000,
                    "viaRecords"),
            target("Find 120, against deserialising first", TREE, "TreeFind.inPlace", SPEED_ABOVE, 7_200, "viaRecords"),
            target("Swap by `copy`, against `Arrays.copyOf`", TREE, "TreeSwap.byCopy", TIME_AT_MOST, 1.5, "rawCopy"),
            target(
                    "Map by `Serialising`, against going through records",
                    TREE,
                    "TreeMapping.bySerialising",
                    TIME_AT_MOST,
                    1,
                    "viaRecords"),
            target(
                    "Map by editor, against going through records",
                    TREE,
                    "TreeMapping.byEditor",
                    SPEED_AT_LEAST,
                    2,
                    "viaRecords"),
            target(
                    "Serialise a tree, against the fastest peer",
                    TREE,
                    "TreeSerialise.toBytes",
                    SPEED_AT_LEAST,
                    3,
                    PEERS),
            target(
                    "Deserialise a tree, against the fastest peer",
                    TREE,
                    "TreeDeserialise.deserialise",
                    SPEED_AT_LEAST,
                    3,
                    PEERS),
            target(
                    "Validate a tree, against the sum by `switch`",
                    TREE,
                    "TreeValidate.validate",
                    TIME_AT_MOST,
                    1,
                    "TreeSum.bySwitch"),
            target(
                    "One field of a message, against FlatBuffers",
                    MESSAGE,
                    "MessageOneField.inPlace",
                    SPEED_ABOVE,
                    1,
                    "flatBuffers"),
            target(
                    "Every field of a message, against FlatBuffers",
                    MESSAGE,
                    "MessageAllFields.inPlace",
                    SPEED_ABOVE,
                    1,
                    "flatBuffers"),
            target(
                    "Deserialise a message, against the fastest peer",
                    MESSAGE,
                    "MessageDeserialise.deserialise",
                    SPEED_ABOVE,
                    1,
                    PEERS),
            target(
                    "Serialise a message, against the fastest other peer",
                    MESSAGE,
                    "MessageSerialise.toBytes",
                    SPEED_ABOVE,
                    1,
                    "flatBuffers",
                    "protobuf",
                    "kryo"),
            target("Write a `long[]`, against a bulk copy", ARRAY, "ArrayIn.toBytes", TIME_AT_MOST, 1.2, "rawCopy"),
            target("Read a `long[]`, against a bulk copy", ARRAY, "ArrayOut.toArray", TIME_AT_MOST, 1.2, "rawCopy"),
            target(
                    "Parallel fold on two cores, against sequential",
                    TREE,
                    "TreeParallel.parallel",
                    SPEED_AT_LEAST,
                    1.6,
                    "sequential"),
            target(
                    "Parallel fold of a lopsided tree, against sequential",
                    LOPSIDED_TREE,
                    "TreeParallel.parallel",
                    TIME_AT_MOST,
                    THE_SAME,
                    "sequential"),
            target(
                    "Parallel fold of 31 nodes, against sequential",
                    SMALL_TREE,
                    "TreeParallel.parallel",
                    TIME_AT_MOST,
                    THE_SAME,
                    "sequential"),
            new Target(
                    "Sum of 40 million nodes, against 4 million",
                    scale("40000000"),
                    TIME_AT_MOST,
                    12,
                    List.of(scale("4000000"))));

    private Targets() {}

    /** What has to be measured to judge every target, with the two sides of a ratio close together. */
    public static List<Measurement> measurements() {
        return ALL.stream().flatMap(Target::needs).distinct().toList();
    }

    /** A name in {@code others} without a class is a method of the same class as ours. */
    private static Target target(
            String claim, Map<String, String> setting, String name, Target.Rule rule, double bound, String... others) {
        Measurement ours = Measurement.of(name, setting);
        return new Target(
                claim,
                ours,
                rule,
                bound,
                Arrays.stream(others)
                        .map(other -> Measurement.of(other.contains(".") ? other : ours.work() + "." + other, setting))
                        .toList());
    }

    private static Measurement scale(String nodes) {
        return Measurement.of("TreeScale.bySwitch", Map.of("nodes", nodes));
    }
}
