package dev.serialised.benchmarks.gates;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.LongConsumer;

/**
 * Calls one benchmark method many times. Each method gets a copy of this class, in which it is a constant, so the JIT
 * compiles a loop for it alone.
 */
final class Loop implements LongConsumer {
    private static final MethodHandle METHOD = method();

    /** Volatile, so that no call can reuse what an earlier one read. */
    private volatile Object workload;

    /** Every answer goes here, so that none can be left out. */
    Object[] answer = {};

    Loop(Object workload) {
        this.workload = workload;
    }

    private static MethodHandle method() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
        } catch (IllegalAccessException failure) {
            throw new LinkageError("A loop cannot read its method", failure);
        }
    }

    @Override
    public void accept(long calls) {
        // A store into a new array costs the collector's barrier least.
        Object[] latest = new Object[1];
        answer = latest;
        try {
            for (long call = 0; call < calls; call++) {
                latest[0] = (Object) METHOD.invokeExact(workload);
            }
        } catch (Throwable failure) {
            throw new IllegalStateException("A benchmark failed: " + failure, failure);
        }
    }
}
