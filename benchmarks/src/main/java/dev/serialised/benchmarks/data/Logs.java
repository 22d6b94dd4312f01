package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.amount;

import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Seeded;

/** A web server's log: many short strings. */
final class Logs {
    private Logs() {}

    static Sample<Log, LogPointer> sample(int count) {
        Seeded random = new Seeded();
        Log records = new Log(random.list(count, count, () -> line(random)));
        return new Sample<>(Log.class, LogSerialiser.CODEC, records, Logs::scan, Logs::scanInPlace);
    }

    private static LogLine line(Seeded random) {
        return new LogLine(
                "10." + random.below(256) + "." + random.below(256) + "." + random.below(256),
                random.words(1, 1, ""),
                random.id(),
                "/" + random.words(1, 4, "/") + ".html",
                (short) (random.chance(90) ? 200 : 404),
                random.below(100_000),
                random.words(1, 2, "-") + "/" + random.below(100));
    }

    private static long scan(Log log) {
        long sum = 0;
        for (LogLine line : log.lines()) {
            sum += amount(line.client())
                    + amount(line.user())
                    + line.time()
                    + amount(line.path())
                    + line.status()
                    + line.sent()
                    + amount(line.agent());
        }
        return sum;
    }

    private static long scanInPlace(LogPointer log) {
        long sum = 0;
        for (LogLinePointer line : log.lines()) {
            sum += amount(line.clientUtf8())
                    + amount(line.userUtf8())
                    + line.time()
                    + amount(line.pathUtf8())
                    + line.status()
                    + line.sent()
                    + amount(line.agentUtf8());
        }
        return sum;
    }
}
