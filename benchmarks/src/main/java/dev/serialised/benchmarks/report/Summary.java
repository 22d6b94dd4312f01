package dev.serialised.benchmarks.report;

import dev.serialised.benchmarks.data.Dataset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The manual's table: our figure for each workload, and then that figure over each other contender's. */
public final class Summary {
    private enum Column {
        FLAT_BUFFERS("FlatBuffers", "flatBuffers"),
        PROTOBUF("protobuf", "protobuf"),
        PROTOBUF_RECORDS("protobuf with records", "protobufRecords"),
        KRYO("Kryo", "kryo"),
        FORY("Fory", "fory"),
        HEAP("Heap records", "heapRecords");

        final String title;
        final String method;

        Column(String title, String method) {
            this.title = title;
            this.method = method;
        }
    }

    /**
     * Ours beside the methods of the same class that the columns name.
     *
     * @param ours has only the parameters that the row fixes
     * @param exceptions another method for a column, or a {@code Class.method} that has no parameters
     */
    private record Row(String title, Measurement ours, boolean ofSizes, Map<Column, String> exceptions) {
        Row with(Column column, String benchmark) {
            return new Row(title, ours, ofSizes, Map.of(column, benchmark));
        }

        Measurement theirs(Column column, Measurement measured) {
            String name = exceptions.getOrDefault(column, column.method);
            return name.contains(".")
                    ? Measurement.of(name, Map.of())
                    : new Measurement(measured.work(), name, measured.parameters());
        }

        OptionalDouble figure(Figures figures) {
            return ofSizes ? figures.encodedSize() : OptionalDouble.of(figures.nanos());
        }
    }

    private static final Map<String, String> ANY = Map.of();
    private static final Map<String, String> TREE = Map.of("depth", "20", "shape", "FULL");
    private static final Map<String, String> ARRAY = Map.of("length", "1000000");
    private static final Map<String, String> INDEX = Map.of("entries", "1000000");

    private Summary() {}

    /** Whether a cell comes from this benchmark method. */
    public static boolean shows(Measurement measurement) {
        return rows().stream()
                .flatMap(row -> Stream.concat(
                        Stream.of(row.ours()),
                        Stream.of(Column.values()).map(column -> row.theirs(column, row.ours()))))
                .anyMatch(shown -> shown.name().equals(measurement.name()));
    }

    private static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Dataset data : Dataset.values()) {
            Map<String, String> setting = Map.of("data", data.name());
            String name = title(data);
            rows.add(time(name + ": write", "DataSerialise.toBytes", setting));
            rows.add(time(name + ": deserialise", "DataDeserialise.deserialise", setting));
            for (Row row : List.of(
                    time(name + ": scan", "DataScan.inPlace", setting), size(name, "DataScan.inPlace", setting))) {
                rows.add(data == Dataset.MESH ? row.with(Column.FLAT_BUFFERS, "MeshScan.flatBuffers") : row);
            }
        }
        rows.addAll(List.of(
                time("Syntax tree: fold", "SyntaxFold.byFold", ANY),
                time("Document: write", "DocumentSerialise.toBytes", ANY),
                time("Document: deserialise", "DocumentDeserialise.deserialise", ANY),
                time("Document: scan", "DocumentScan.inPlace", ANY),
                time("Document: one answer from a file", "DocumentFirstAnswer.read", ANY)
                        .with(Column.FLAT_BUFFERS, "flatBuffersRead"),
                size("Document", "DocumentScan.inPlace", ANY),
                time("Message: write", "MessageSerialise.toBytes", ANY),
                time("Message: deserialise", "MessageDeserialise.deserialise", ANY),
                time("Message: read every field", "MessageAllFields.inPlace", ANY),
                time("Message: read one field", "MessageOneField.inPlace", ANY),
                size("Message", "MessageOneField.inPlace", ANY),
                time("Tree: write", "TreeSerialise.toBytes", TREE),
                time("Tree: deserialise", "TreeDeserialise.deserialise", TREE),
                time("Tree: sum by `switch`", "TreeSum.bySwitch", TREE),
                time("Tree: sum by a fold", "TreeSum.byFold", TREE),
                time("Tree: rightmost node", "TreeRightmost.inPlace", TREE),
                time("Tree: map by `Serialising`", "TreeMapping.bySerialising", TREE),
                time("Tree: map by an editor", "TreeMapping.byEditor", TREE)
                        .with(Column.FLAT_BUFFERS, "flatBuffersMutable"),
                time("Tree: swap subtrees", "TreeSwap.byCopy", TREE),
                size("Tree", "TreeSum.bySwitch", TREE),
                time("A million `long`s: write", "ArrayIn.toBytes", ARRAY),
                time("A million `long`s: deserialise", "ArrayOut.toArray", ARRAY),
                time("A million keys: first look-up", "LookUpFirst.inPlace", INDEX),
                time("A million keys: later look-up", "LookUpAgain.inPlace", INDEX)
                        .with(Column.HEAP, "heapHashMap"),
                size("A million keys", "LookUpFirst.inPlace", INDEX)));
        return rows;
    }

    private static String title(Dataset data) {
        return switch (data) {
            case LOGS -> "Log lines";
            case MESH -> "Mesh";
            case SAVES -> "Saved games";
            case UPDATES -> "Game updates";
            case POSTS -> "Posts";
            case SYNTAX -> "Syntax tree";
        };
    }

    private static Row time(String title, String ours, Map<String, String> setting) {
        return new Row(title, Measurement.of(ours, setting), false, Map.of());
    }

    private static Row size(String title, String ours, Map<String, String> setting) {
        return new Row(title + ": size", Measurement.of(ours, setting), true, Map.of());
    }

    /** Leaves out the rows that were not measured. */
    static String table(Results results) {
        StringBuilder table = new StringBuilder("| Workload | Serialised |");
        Stream.of(Column.values())
                .forEach(column -> table.append(" ÷ ").append(column.title).append(" |"));
        table.append("\n| --- |")
                .append(" ---: |".repeat(1 + Column.values().length))
                .append('\n');
        for (Row row : rows()) {
            results.lastLike(row.ours()).ifPresent(measured -> table.append(line(row, measured, results)));
        }
        return table.toString();
    }

    private static String line(Row row, Measurement measured, Results results) {
        OptionalDouble ours = row.figure(results.of(measured).orElseThrow());
        if (ours.isEmpty()) {
            return "";
        }
        List<String> cells = new ArrayList<>(
                List.of(row.title(), row.ofSizes() ? Units.bytes(ours) : Units.time(ours.getAsDouble())));
        for (Column column : Column.values()) {
            OptionalDouble theirs =
                    results.of(row.theirs(column, measured)).map(row::figure).orElse(OptionalDouble.empty());
            cells.add(theirs.isPresent() ? Units.ratio(ours.getAsDouble() / theirs.getAsDouble()) : "");
        }
        return Tables.row(cells.toArray(String[]::new));
    }
}
