package dev.serialised.processor;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Components of types that cannot be stored. */
class ComponentErrorsTest {
    @TestFactory
    Stream<DynamicTest> eachMistakeGetsOneError() {
        return Mistake.tests(
                new Mistake(
                        "Object",
                        """
                        @Serialised record T(int fine,
                        Object o) {} //!
                        """,
                        "java.lang.Object cannot be stored. Use a primitive, String, enum, standard value "
                                + "type, List, Set, Map, Optional, array or @Serialised type, or name an Adapter for it "
                                + "in @Serialised(adapters = ...)."),
                new Mistake(
                        "a raw list", """
                        @Serialised record T(int fine,
                        List items) {} //!
                        """, "A raw List does not say what is stored. Give items its type arguments."),
                new Mistake(
                        "a wildcard",
                        """
                        @Serialised record T(int fine,
                        Map<String, List<?>> items) {} //!
                        """,
                        "A wildcard does not say what is stored. Give items a definite type argument."),
                new Mistake(
                        "a collection of another class",
                        """
                        @Serialised record T(int fine,
                                IdentityHashMap<String, String> names) {} //!
                        """,
                        "java.util.IdentityHashMap cannot be stored. Declare it as a Map, or name an Adapter for it in"
                                + " @Serialised(adapters = ...)."),
                new Mistake(
                        "a collection of another class, with an order",
                        """
                        @Serialised record T(java.util.concurrent.ConcurrentSkipListSet<String> names) {} //!
                        """,
                        "java.util.concurrent.ConcurrentSkipListSet cannot be stored. Declare it as a NavigableSet, or name"
                                + " an Adapter for it in @Serialised(adapters = ...)."),
                new Mistake(
                        "a class with a close relative",
                        """
                        @Serialised record T(Queue<String> names) {} //!
                        """,
                        "java.util.Queue cannot be stored. Declare it as a Deque, or name an Adapter for it in"
                                + " @Serialised(adapters = ...)."),
                new Mistake(
                        "a lower bound",
                        """
                        @Serialised record T(List<? super String> items) {} //!
                        """,
                        "A wildcard does not say what is stored. Give items a definite type argument."),
                new Mistake(
                        "keys without a natural order",
                        """
                        @Serialised record T(TreeMap<Locale, String> names) {} //!
                        """,
                        "This TreeMap has no natural order, since java.util.Locale is not Comparable, and a comparator"
                                + " cannot be stored. Declare it as a LinkedHashMap, which keeps any order."),
                new Mistake(
                        "null in a sorted set", """
                        @Serialised record T(SortedSet<@Nullable String> names) {} //!
                        """, "No key of this SortedSet can be null. Remove @Nullable from it."),
                new Mistake(
                        "a default that is a string, but no locale",
                        """
                        @Serialised record T(@Default("en_GB") Optional<Locale> locale) {} //!
                        """,
                        "@Default(\"en_GB\") does not fit locale. Write the Locale as it is stored, such as \"en-GB\"."),
                new Mistake(
                        "a record without the annotation",
                        """
                        record Plain() {}
                        @Serialised record T(int fine,
                        Plain plain) {} //!
                        """,
                        "Plain is the type of a component, so it needs its own @Serialised. Annotate it or, if"
                                + " it is not yours, name an Adapter for it in @Serialised(adapters = ...)."),
                new Mistake(
                        "a nullable primitive",
                        """
                        @Serialised record T(int fine,
                        @Nullable int n) {} //!
                        """,
                        "A primitive cannot be null. Remove @Nullable from n, or use the box."),
                new Mistake(
                        "nullable primitive elements",
                        """
                        @Serialised record T(int fine,
                        @Nullable byte[] raw) {} //!
                        """,
                        "Here @Nullable stands on the byte elements, which cannot be null. For a nullable "
                                + "array, write byte @Nullable []."),
                new Mistake(
                        "null in an Optional",
                        """
                        @Serialised record T(int fine,
                        Optional<@Nullable String> s) {} //!
                        """,
                        "An Optional cannot hold null. Remove @Nullable from its type argument."),
                new Mistake(
                        "a private enum",
                        """
                        class Outer {
                        private enum Kind { A }
                        @Serialised record T(Kind kind) {} //!
                        }
                        """,
                        "Kind is private, or inside a private class, so generated code cannot name it. Make it"
                                + " package-private or public."),
                new Mistake(
                        "a mistake that two types reach",
                        """
                        @Serialised record A(Inner inner) {}
                        @Serialised record B(List<Inner> inners) {}
                        @Serialised record Inner(Set<?> s) {} //!
                        """,
                        "A wildcard does not say what is stored. Give s a definite type argument."));
    }
}
