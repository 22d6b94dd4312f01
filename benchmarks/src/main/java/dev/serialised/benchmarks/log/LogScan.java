package dev.serialised.benchmarks.log;

import static dev.serialised.benchmarks.Amounts.amount;

import dev.serialised.Mapped;
import dev.serialised.Serialising;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.data.Log;
import dev.serialised.benchmarks.data.LogLine;
import dev.serialised.benchmarks.data.LogLinePointer;
import dev.serialised.benchmarks.data.LogLineSerialiser;
import dev.serialised.benchmarks.data.LogPointer;
import dev.serialised.benchmarks.data.LogSerialiser;
import dev.serialised.log.ValueLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A total over every component of every line: from a log, and from one mapped list of the same lines. */
public class LogScan extends LogWorkload {
    /** How often the 7,000 lines are repeated. */
    @Param({"1", "100"})
    public int copies = 1;

    private Path logFile;
    private Path listFile;
    private ValueLog<LogLine, LogLinePointer> log;
    private Mapped<LogPointer> list;

    @Override
    @Initializer
    public long prepare(Contender contender) throws IOException {
        logFile = logFile();
        try (var writer = ValueLog.open(logFile, LogLineSerialiser.CODEC)) {
            for (int i = 0; i < copies; i++) {
                appendTo(writer);
            }
        }
        listFile = temporaryFile();
        List<LogLine> all = Collections.nCopies(copies, lines).stream()
                .flatMap(List::stream)
                .toList();
        LogSerialiser.CODEC.run(Serialising.of(new Log(all)), listFile);
        log = ValueLog.read(logFile, LogLineSerialiser.CODEC);
        list = LogPointer.map(listFile);
        return Files.size(logFile);
    }

    @Benchmark
    public long openLog() {
        return total(log);
    }

    @Benchmark
    public long openList() {
        return total(list.root());
    }

    /** Unlike the list, this checks every byte against its checksum. */
    @Benchmark
    public long logFromFile() throws IOException {
        try (var fresh = ValueLog.read(logFile, LogLineSerialiser.CODEC)) {
            return total(fresh);
        }
    }

    @Benchmark
    public long listFromFile() throws IOException {
        try (Mapped<LogPointer> fresh = LogPointer.map(listFile)) {
            return total(fresh.root());
        }
    }

    private static long total(ValueLog<LogLine, LogLinePointer> log) {
        long sum = 0;
        for (LogLinePointer line : log) {
            sum += total(line);
        }
        return sum;
    }

    private static long total(LogPointer list) {
        long sum = 0;
        for (LogLinePointer line : list.lines()) {
            sum += total(line);
        }
        return sum;
    }

    private static long total(LogLinePointer line) {
        long texts = amount(line.clientUtf8())
                + amount(line.userUtf8())
                + amount(line.pathUtf8())
                + amount(line.agentUtf8());
        return texts + line.time() + line.status() + line.sent();
    }

    @Override
    void release() throws IOException {
        log.close();
        list.close();
    }
}
