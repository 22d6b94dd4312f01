package dev.serialised.benchmarks.gates;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times measurements in turns, so that whatever disturbs the machine disturbs them all alike. */
final class Turns {
    private static final int LEAST_WARM_UP_ROUNDS = 15;
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(18);
    private static final Duration SETTLED_FOR = Duration.ofSeconds(1);
    private static final double SETTLED_SHARE = 0.03;

    private Turns() {}

    static Map<Comparison.Subject, Timer> time(List<Comparison.Subject> subjects, int rounds)
            throws IOException, ReflectiveOperationException {
        Map<Comparison.Subject, Timer> timers = new LinkedHashMap<>();
        for (Comparison.Subject subject : subjects) {
            timers.put(subject, new Timer(subject));
            // Leaves the records in the order of their making. A young collection would scatter some, by chance.
            System.gc();
        }
        warmUp(timers.values());
        for (int round = 0; round < rounds; round++) {
            timers.values().forEach(Timer::slice);
        }
        for (Timer timer : timers.values()) {
            timer.tearDown();
        }
        return timers;
    }

    /** Goes on until the JIT has little left to do. */
    private static void warmUp(Collection<Timer> timers) {
        long start = System.nanoTime();
        int rounds = 0;
        boolean settled = false;
        while (rounds < LEAST_WARM_UP_ROUNDS || (!settled && since(start).compareTo(LONGEST_WARM_UP) < 0)) {
            long compiling = compilingMillis();
            long period = System.nanoTime();
            for (; since(period).compareTo(SETTLED_FOR) < 0; rounds++) {
                timers.forEach(Timer::slice);
            }
            settled = compilingMillis() - compiling
                    < SETTLED_SHARE * since(period).toMillis();
        }
        if (!settled) {
            System.err.println("The JIT was still at work when the timing began. Fewer rows would give it more time.");
        }
        timers.forEach(Timer::forget);
    }

    private static long compilingMillis() {
        return ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
