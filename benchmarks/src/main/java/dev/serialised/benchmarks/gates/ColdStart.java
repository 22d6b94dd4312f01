package dev.serialised.benchmarks.gates;

import dev.serialised.benchmarks.document.Catalogue;
import dev.serialised.benchmarks.document.CatalogueSerialiser;
import dev.serialised.benchmarks.document.Catalogues;
import dev.serialised.benchmarks.document.Probes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.openjdk.jmh.util.ListStatistics;

/** The median nanoseconds from the start of a new JVM to its exit, for each of the {@link Probes}. */
record ColdStart(double onlyBytes, double byRead, double byMap) {
    static ColdStart time(String classPath, int rounds) throws IOException, InterruptedException {
        Catalogue catalogue = Catalogues.small().records();
        Path file = Files.write(Files.createTempFile("catalogue", ".bin"), CatalogueSerialiser.toBytes(catalogue));
        try {
            ListStatistics onlyBytes = new ListStatistics();
            ListStatistics byRead = new ListStatistics();
            ListStatistics byMap = new ListStatistics();
            for (int round = 0; round < rounds; round++) {
                onlyBytes.addValue(run(Probes.OnlyBytes.class, classPath, file, Files.size(file)));
                byRead.addValue(run(Probes.ByRead.class, classPath, file, Probes.answer(catalogue)));
                byMap.addValue(run(Probes.ByMap.class, classPath, file, Probes.answer(catalogue)));
            }
            return new ColdStart(onlyBytes.getPercentile(50), byRead.getPercentile(50), byMap.getPercentile(50));
        } finally {
            Files.delete(file);
        }
    }

    private static double run(Class<?> probe, String classPath, Path file, long expected)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-cp", classPath, probe.getName(), file.toString()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        long start = System.nanoTime();
        Process process = builder.start();
        byte[] output = process.getInputStream().readAllBytes();
        int status = process.waitFor();
        long nanos = System.nanoTime() - start;
        String answer = new String(output, StandardCharsets.UTF_8).strip();
        if (status != 0 || !answer.equals(Long.toString(expected))) {
            throw new IOException("%s should print %d, but exited with %d after: %s"
                    .formatted(probe.getSimpleName(), expected, status, answer));
        }
        return (double) nanos;
    }
}
