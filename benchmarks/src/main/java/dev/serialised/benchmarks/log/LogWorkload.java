package dev.serialised.benchmarks.log;

import dev.serialised.benchmarks.Workload;
import dev.serialised.benchmarks.data.Dataset;
import dev.serialised.benchmarks.data.Log;
import dev.serialised.benchmarks.data.LogLine;
import dev.serialised.benchmarks.data.LogLinePointer;
import dev.serialised.log.ValueLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.TearDown;

/** The lines of a web server's log, each a value of its own, and a file for them. */
public abstract class LogWorkload extends Workload {
    final List<LogLine> lines = ((Log) Dataset.LOGS.whole().records()).lines();
    private final List<Path> logs = new ArrayList<>();

    /** A path for a log, which lasts as long as the benchmark. */
    final Path logFile() throws IOException {
        Path file = temporaryFile().toRealPath();
        logs.add(file);
        return file;
    }

    /** Lets go of what {@link #prepare} opened. */
    abstract void release() throws IOException;

    @Override
    @TearDown
    public void tearDown() throws IOException {
        release();
        for (Path log : logs) {
            Files.deleteIfExists(Path.of(log + ".lock"));
        }
        super.tearDown();
    }

    final long appendTo(ValueLog<LogLine, LogLinePointer> log) throws IOException {
        for (LogLine line : lines) {
            log.append(line);
        }
        log.flush();
        return lines.size();
    }
}
