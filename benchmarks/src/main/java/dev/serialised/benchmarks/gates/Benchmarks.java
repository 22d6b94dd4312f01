package dev.serialised.benchmarks.gates;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.serialised.benchmarks.Workload;
import dev.serialised.benchmarks.report.Measurement;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** JMH's list of the benchmark methods. */
public final class Benchmarks {
    private Benchmarks() {}

    public static List<BenchmarkListEntry> all() {
        return BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())
                .stream()
                .sorted()
                .toList();
    }

    /** A new instance of a measurement's class, with its parameters set. */
    static Workload workload(Measurement measurement, boolean isCompact) throws ReflectiveOperationException {
        BenchmarkListEntry entry = all().stream()
                .filter(benchmark -> benchmark.getUsername().endsWith("." + measurement.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no benchmark " + measurement.name()));
        // The build copies each workload into the package compact.
        String name = entry.getUserClassQName();
        Workload workload = Class.forName(isCompact ? name.replace(".benchmarks.", ".benchmarks.compact.") : name)
                .asSubclass(Workload.class)
                .getConstructor()
                .newInstance();
        for (Map.Entry<String, String> parameter : measurement.parameters().entrySet()) {
            Field field = workload.getClass().getField(parameter.getKey());
            field.set(workload, new ObjectMapper().convertValue(parameter.getValue(), field.getType()));
        }
        return workload;
    }
}
