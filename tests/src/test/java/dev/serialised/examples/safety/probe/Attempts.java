package dev.serialised.examples.safety.probe;

import dev.serialised.SerialisedException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Runs operations on some bytes. Each may be refused, unless the bytes are valid; none may fail in any other way. */
record Attempts(boolean valid) {
    static final Attempts UNTRUSTED = new Attempts(false);

    /** The result, which is empty after a refusal or for null. */
    <T> Optional<T> get(Callable<T> operation) {
        try {
            return Optional.ofNullable(operation.call());
        } catch (Exception thrown) {
            Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
            if (valid || !(cause instanceof SerialisedException)) {
                throw new AssertionError((valid ? "Valid bytes gave " : "Not a refusal: ") + cause, cause);
            }
            return Optional.empty();
        }
    }

    /** Whether the operation returned. */
    boolean run(Runnable operation) {
        return get(() -> {
                    operation.run();
                    return true;
                })
                .isPresent();
    }

    static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError("Broken promise: " + promise);
        }
    }
}
