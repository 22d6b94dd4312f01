package dev.serialised.examples.safety;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

final class Allocations {
    private Allocations() {}

    /** The bytes that this thread allocates. The first run is not counted, since it loads classes. */
    static long of(Runnable operation) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        operation.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        operation.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
