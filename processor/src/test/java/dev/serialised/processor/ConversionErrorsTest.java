package dev.serialised.processor;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Mistakes in {@code @Converts} and {@code @Fallback}. */
class ConversionErrorsTest {
    private static final String NEVER_RUNS =
            "The conversion f would never run, since what it replaces is still stored under"
                    + " that name and type. Give the component a new name, without @Formerly.";

    private static Mistake inRecord(String name, String method, String message) {
        return new Mistake(name, "@Serialised record T(@Formerly(\"m\") long n) {\n" + method + " //!\n}", message);
    }

    @TestFactory
    Stream<DynamicTest> eachMistakeGetsOneError() {
        return Mistake.tests(
                inRecord(
                        "an instance method",
                        "@Converts(\"n\") long f(int k) { return k; }",
                        "The conversion f must be static, and not private."),
                inRecord(
                        "a private method",
                        "@Converts(\"n\") private static long f(int k) { return k; }",
                        "The conversion f must be static, and not private."),
                inRecord(
                        "an unknown component",
                        "@Converts(\"x\") static long f(int k) { return k; }",
                        "The conversion f is for \"x\", which is no component of T. Name the one that it returns, or none if it returns the whole record."),
                inRecord(
                        "another result",
                        "@Converts(\"n\") static int f(int k) { return k; }",
                        "The conversion f must return long, but returns int."),
                inRecord(
                        "no result",
                        "@Converts static void f(int k) {}",
                        "The conversion f must return #.T, but returns void."),
                inRecord(
                        "type parameters of its own",
                        "@Converts(\"n\") static <X> long f(X k) { return 0; }",
                        "The conversion f must have the type parameters of T, by the same names, or none."),
                inRecord(
                        "a Throwable",
                        "@Converts(\"n\") static long f(int k) throws Throwable { return k; }",
                        "The conversion f may throw any Exception, but no other Throwable."),
                inRecord(
                        "a parameter that cannot be stored",
                        "@Converts(\"n\") static long f(List k) { return 0; }",
                        "A raw List does not say what is stored. Give k its type arguments."),
                inRecord("today's component", "@Converts(\"n\") static long f(Long n) { return n; }", NEVER_RUNS),
                inRecord("a renamed component", "@Converts(\"n\") static long f(long m) { return m; }", NEVER_RUNS),
                inRecord("today's record", "@Converts static T f(long n) { return new T(n); }", NEVER_RUNS),
                new Mistake(
                        "no constructor named",
                        """
                        @Serialised sealed interface T { record A() implements T {}
                            @Converts static T f() { return new A(); } } //!
                        """,
                        "The conversion f must name the stored constructor that it replaces: @Converts(\"Name\")."),
                new Mistake(
                        "a conversion outside the type",
                        """
                        class Helper {
                            @Converts("n") static long f(int k) { return k; } } //!
                        """,
                        "@Converts goes on a method of a @Serialised type, or of a record that is a constructor of one."),
                new Mistake("two fallbacks", """
                        enum Kind { @Fallback A,
                                @Fallback B } //!
                        @Serialised record T(Kind kind) {}
                        """, "Both A and B are @Fallback. Keep one."),
                new Mistake(
                        "a fallback with components",
                        """
                        @Serialised sealed interface T {}
                        @Fallback record A(int n) implements T {} //!
                        """,
                        "Nothing could fill the components of A. Put @Fallback on a constructor that has none."),
                new Mistake(
                        "a fallback that is no constructor",
                        """
                        @Fallback @Serialised record T() {} //!
                        """,
                        "@Fallback goes on an enum constant, or on a constructor of a @Serialised sealed interface."));
    }
}
