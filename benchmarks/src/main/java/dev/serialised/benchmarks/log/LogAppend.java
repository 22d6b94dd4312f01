package dev.serialised.benchmarks.log;

import dev.serialised.Header;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.data.LogLine;
import dev.serialised.benchmarks.data.LogLinePointer;
import dev.serialised.benchmarks.data.LogLineSerialiser;
import dev.serialised.log.ValueLog;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;

/** Appends every line and flushes, without a sync. A file grows by most of a gigabyte for each second that is measured. */
public class LogAppend extends LogWorkload {
    /** As much as the log gathers. */
    private static final int BUFFER_BYTES = 64 << 10;

    private ValueLog<LogLine, LogLinePointer> log;
    private OutputStream stream;

    @Override
    @Initializer
    public long prepare(Contender contender) throws IOException {
        Path file = logFile();
        log = ValueLog.open(file, LogLineSerialiser.CODEC);
        stream = new BufferedOutputStream(new FileOutputStream(temporaryFile().toFile()), BUFFER_BYTES);
        append();
        return Files.size(file);
    }

    @Benchmark
    public long append() throws IOException {
        return appendTo(log);
    }

    @Benchmark
    public long toBufferedStream() throws IOException {
        for (LogLine line : lines) {
            stream.write(LogLineSerialiser.toBytes(line, Header.FINGERPRINT));
        }
        stream.flush();
        return lines.size();
    }

    @Override
    void release() throws IOException {
        log.close();
        stream.close();
    }
}
