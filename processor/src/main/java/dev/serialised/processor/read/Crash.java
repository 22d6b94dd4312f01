package dev.serialised.processor.read;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a failure that the processor did not foresee into the text of an error. */
public final class Crash {
    private static final int MOST_CAUSES = 4;
    private static final int MOST_FRAMES = 20;

    private Crash() {}

    /**
     * Does the work, or reports why it could not. Lack of memory passes through, since no one type is its cause.
     *
     * @param subject what the work is on, to be named in the message
     */
    public static void guard(Object subject, Runnable work, Consumer<String> report) {
        try {
            work.run();
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError failure) {
            report.accept("The Serialised processor failed unexpectedly on " + subject
                    + ". Please report this, with the source and these details.\nProcessor "
                    + Objects.requireNonNullElse(
                            Crash.class.getPackage().getImplementationVersion(), "of unknown version")
                    + ", on Java " + Runtime.version() + "\n" + trace(failure));
        }
    }

    private static String trace(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(each -> Arrays.stream(each.getStackTrace())
                        .limit(MOST_FRAMES)
                        .map(frame -> "\n    at " + frame)
                        .collect(Collectors.joining("", each.toString(), "")))
                .collect(Collectors.joining("\nCaused by: "));
    }
}
