package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.report.Measurement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the gates compare, and their limits. Every ratio is ours over theirs. */
final class Rows {
    /** Comparisons that take turns with each other. Taken together, the batches would not fit the heap, and the JIT would not settle. */
    record Batch(List<Comparison> comparisons) {}

    /** The same work on several shapes, with a gate on the geometric mean of its times or sizes. */
    record Mean(String name, List<Comparison> comparisons, boolean ofSizes, OptionalDouble most) {}

    private static final Map<String, String> NONE = Map.of();
    private static final Map<String, String> SYNTAX = Map.of("data", "SYNTAX");
    private static final Map<String, String> TREE = Map.of("depth", "20");
    private static final double COMPACT_READ = 1.3;
    private static final double COMPACT_WRITE = 1.1;

    final List<Batch> batches = new ArrayList<>();
    final List<Mean> means = new ArrayList<>();
    private final Map<String, String> document;

    Rows(String documentPath) {
        document = Map.of("document", documentPath);
        addShapes();
        addDocumentAndMessage();
        addDepth();
        addQueries();
        addLayouts();
        addMigration();
        addMapping();
        addLog();
    }

    private void add(List<Comparison> comparisons) {
        batches.add(new Batch(comparisons));
    }

    private static List<Comparison> onEach(Set<Dataset> sets, String work, String ours, String theirs) {
        return sets.stream()
                .map(data -> Comparison.of(work + " " + data.title(), ours, theirs, Map.of("data", data.name())))
                .toList();
    }

    private List<Comparison> mean(String work, String ours, String theirs, OptionalDouble most) {
        List<Comparison> comparisons = onEach(Dataset.SHAPES, work, ours, theirs);
        means.add(new Mean(work, comparisons, false, most));
        return comparisons;
    }

    private void addShapes() {
        add(mean("serialise", "DataSerialise.toBytes", "fory", OptionalDouble.of(1.4)));
        add(mean("deserialise", "DataDeserialise.deserialise", "fory", OptionalDouble.of(1.2)));
        List<Comparison> all = new ArrayList<>(mean("scan", "DataScan.inPlace", "heapRecords", OptionalDouble.of(2)));
        all.add(Comparison.of(
                        "scan mesh",
                        Measurement.of("DataScan.inPlace", Map.of("data", "MESH")),
                        Measurement.of("MeshScan.flatBuffers", NONE))
                .atMost(1.5));
        all.add(Comparison.of("scan posts", "DataScan.inPlace", "heapRecords", Map.of("data", "POSTS"))
                .compact()
                .atMost(4));
        all.addAll(onEach(EnumSet.allOf(Dataset.class), "validate", "DataValidate.validate", "DataScan.heapRecords"));
        all.add(Comparison.of("serialise syntax", "DataSerialise.toBytes", "fory", SYNTAX));
        all.add(Comparison.of("deserialise syntax", "DataDeserialise.deserialise", "fory", SYNTAX));
        all.add(Comparison.of("scan syntax", "DataScan.inPlace", "heapRecords", SYNTAX));
        all.add(Comparison.of(
                "fold syntax",
                Measurement.of("SyntaxFold.byFold", NONE),
                Measurement.of("DataScan.heapRecords", SYNTAX)));
        add(all);

        List<Comparison> scans =
                new ArrayList<>(mean("long scan", "DataLongScan.inPlace", "heapRecords", OptionalDouble.of(2)));
        scans.add(scans.getLast().compact().atMost(4));
        add(scans);

        List<Comparison> sizes = onEach(Dataset.SHAPES, "size", "DataSerialise.toBytes", "fory");
        means.add(new Mean("size", sizes, true, OptionalDouble.empty()));
        List<Comparison> compact = new ArrayList<>(sizes);
        compact.addAll(List.of(
                Comparison.of("size syntax", "DataSerialise.toBytes", "fory", SYNTAX),
                Comparison.of("size document", "DocumentSerialise.toBytes", "fory", document),
                Comparison.of("size message", "MessageSerialise.toBytes", "fory", NONE),
                Comparison.of("size tree", "TreeSerialise.toBytes", "fory", TREE)));
        means.add(new Mean(
                "compact size", compact.stream().map(Comparison::compact).toList(), true, OptionalDouble.of(1)));
    }

    private void addDocumentAndMessage() {
        add(List.of(
                Comparison.of("scan document", "DocumentScan.inPlace", "heapRecords", document)
                        .atMost(2),
                Comparison.of("scan document", "DocumentScan.inPlace", "flatBuffers", document)
                        .atMost(0.5),
                Comparison.of("scan document", "DocumentScan.inPlace", "byHand", document),
                Comparison.of("serialise document", "DocumentSerialise.toBytes", "fory", document)
                        .atMost(1.1),
                Comparison.of("deserialise document", "DocumentDeserialise.deserialise", "fory", document),
                Comparison.of("serialise message", "MessageSerialise.toBytes", "fory", NONE)
                        .atMost(1.75),
                Comparison.of("serialise message", "MessageSerialise.toBytes", "byHand", NONE),
                Comparison.of("deserialise message", "MessageDeserialise.deserialise", "fory", NONE)));
    }

    /** A chain of 65,535 nodes beside a full tree of as many. */
    private void addDepth() {
        Map<String, String> works = new TreeMap<>(Map.of(
                "fold", "TreeSum.byFold",
                "validate", "TreeValidate.validate",
                "deserialise", "TreeDeserialise.deserialise",
                "serialise", "TreeSerialise.toBytes"));
        add(works.entrySet().stream()
                .map(work -> Comparison.of(
                                work.getKey() + " chain",
                                Measurement.of(work.getValue(), Map.of("depth", "16", "shape", "LOPSIDED")),
                                Measurement.of(work.getValue(), Map.of("depth", "16", "shape", "FULL")))
                        .atMost(6))
                .toList());
    }

    private void addQueries() {
        add(List.of(
                Comparison.of("query findAll", "SyntaxQueries.byFindAll", "bySwitch", NONE)
                        .atMost(1.5),
                Comparison.of("query rewrite", "SyntaxQueries.byRewrite", "bySwitch", NONE)
                        .atMost(2.5),
                Comparison.of("query repeat", "TreeRepeat.byOnce", "rawCopy", TREE)));
    }

    private void addLayouts() {
        for (Dataset data : Dataset.values()) {
            Map<String, String> shape = Map.of("data", data.name());
            add(List.of(
                    write("serialise " + data.title(), "DataSerialise.toBytes", shape),
                    read("deserialise " + data.title(), "DataDeserialise.deserialise", shape),
                    read("scan " + data.title(), "DataScan.inPlace", shape),
                    read("validate " + data.title(), "DataValidate.validate", shape)));
        }
        add(List.of(
                read("fold syntax", "SyntaxFold.byFold", NONE),
                read("findAll syntax", "SyntaxQueries.byFindAll", NONE),
                write("serialise document", "DocumentSerialise.toBytes", document),
                read("deserialise document", "DocumentDeserialise.deserialise", document),
                read("scan document", "DocumentScan.inPlace", document),
                write("serialise message", "MessageSerialise.toBytes", NONE),
                read("deserialise message", "MessageDeserialise.deserialise", NONE),
                read("all of message", "MessageAllFields.inPlace", NONE),
                read("one field of message", "MessageOneField.inPlace", NONE)));
        Map<String, String> tree = Map.of("depth", "18");
        add(List.of(
                write("serialise tree", "TreeSerialise.toBytes", tree),
                read("deserialise tree", "TreeDeserialise.deserialise", tree),
                read("switch tree", "TreeSum.bySwitch", tree),
                read("fold tree", "TreeSum.byFold", tree),
                read("validate tree", "TreeValidate.validate", tree),
                read("rightmost of tree", "TreeRightmost.inPlace", tree)));
        // Beside other rows, a large array would start the collection of their garbage, and be charged for it.
        add(List.of(write("map tree", "TreeMapping.bySerialising", tree)));
        add(List.of(read("edit tree", "TreeMapping.byEditor", tree)));
        add(List.of(write("swap tree", "TreeSwap.byCopy", tree)));
        add(List.of(read("look-up", "LookUpAgain.inPlace", Map.of("entries", "1000000"))));
    }

    private void addMigration() {
        add(Stream.of("FINGERPRINT", "NAMED")
                .map(header -> Comparison.of(
                                "migrate " + header, "Migrate.migrate", "roundTrip", Map.of("header", header))
                        .atMost(4))
                .toList());
    }

    /** Up to here the JVM has read only arrays. From now on its code serves mapped files too. */
    private void addMapping() {
        add(List.of(
                Comparison.of("mixed scan of file", "DocumentMappedScan.inFile", "DocumentScan.heapRecords", document),
                Comparison.of("mixed scan of array", "DocumentScan.inPlace", "heapRecords", document)));
    }

    private void addLog() {
        Map<String, String> large = Map.of("copies", "100");
        add(List.of(
                Comparison.of("log append", "LogAppend.append", "toBufferedStream", NONE)
                        .atMost(1.5),
                Comparison.of("log scan", "LogScan.openLog", "openList", large).atMost(2),
                Comparison.of("log open and scan", "LogScan.logFromFile", "listFromFile", large)));
    }

    private static Comparison read(String name, String benchmark, Map<String, String> parameters) {
        return Comparison.ofLayouts(name, benchmark, parameters).atMost(COMPACT_READ);
    }

    private static Comparison write(String name, String benchmark, Map<String, String> parameters) {
        return Comparison.ofLayouts(name, benchmark, parameters).atMost(COMPACT_WRITE);
    }
}
