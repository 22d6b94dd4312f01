package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Types near the limits of a tag and of a class file. */
class LargeTypesTest {
    /** HotSpot leaves a longer method to the interpreter. */
    private static final int HUGE_METHOD = 8000;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {129, 255})
    void everyTagRoundTrips(int count) throws Exception {
        Program program = new Project(directory)
                .source("p.T", """
                @Serialised sealed interface T {
                    %s
                    static List<T> values() { return List.of(%s); }
                }""".formatted(
                        each(count, " ", i -> "record C%d(%s) implements T {}".formatted(i, i % 2 == 0 ? "" : "int n")),
                        each(count, ", ", i -> "new C%d(%s)".formatted(i, i % 2 == 0 ? "" : i))))
                .compile(Compiler.JAVAC);

        assertThat(program.tags("p.T", "p.T", "values"))
                .isEqualTo(IntStream.range(0, count).boxed().toList());
        assertNoHugeMethod(program);
    }

    /** Only every twentieth constructor is wide, unless {@code -Dlarge.full=true} pays for all of them. */
    @Test
    void twoHundredConstructorsOfFiftyComponentsLeaveNoMethodToTheInterpreter() throws Exception {
        int stride = Boolean.getBoolean("large.full") ? 1 : 20;
        String components = each(50, ", ", i -> (i == 0 ? "Optional<T>" : i % 10 == 0 ? "String" : "int") + " c" + i);
        String values = each(50, ", ", i -> i == 0 ? "Optional.empty()" : i % 10 == 0 ? "\"s" + i + "\"" : "" + i);
        Program program = new Project(directory)
                .source("p.T", """
                @Serialised sealed interface T {
                    %s
                    static List<T> values() { return List.of(new C199(%s)); }
                }""".formatted(
                                each(
                                        200,
                                        " ",
                                        i -> "record C%d(%s) implements T {}"
                                                .formatted(i, (i + 1) % stride == 0 ? components : "")),
                                values))
                .compile(Compiler.JAVAC);

        assertThat(program.tags("p.T", "p.T", "values")).containsExactly(199);
        assertNoHugeMethod(program);
    }

    /** Nested records put their sizes in one table. A pointer keeps the sums of up to 255, and else adds them up. */
    @ParameterizedTest
    @ValueSource(ints = {17, 18})
    void hundredsOfSizesInOneTableAreReadInPlace(int rows) throws Exception {
        Program program = new Project(directory)
                .source("p.T", """
                @Serialised record T(%s, String last) {
                    static String read() {
                        TPointer p = TSerialiser.serialise(new T(%s, "end"));
                        return p.last() + %s;
                    }
                }
                @Serialised record Row(%s) {
                    static Row of(int row) { return new Row(%s); }
                }""".formatted(
                                each(rows, ", ", i -> "Row r" + i),
                                each(rows, ", ", "Row.of(%d)"::formatted),
                                each(rows, " + ", i -> "p.r%d().c%d()".formatted(i, i % 15)),
                                each(15, ", ", i -> "String c" + i),
                                each(15, ", ", "\" \" + row + \".%d\""::formatted)))
                .compile(Compiler.JAVAC);

        assertThat(program.call("p.T", "read")).isEqualTo("end" + each(rows, "", i -> " " + i + "." + i % 15));
        assertNoHugeMethod(program);
    }

    static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static void assertNoHugeMethod(Program program) throws IOException {
        Map<String, Integer> lengths = new HashMap<>();
        try (Stream<Path> files = Files.list(program.classes().resolve("p"))) {
            for (Path file : files.toList()) {
                lengths.put(file.getFileName().toString(), longestMethod(Files.readAllBytes(file)));
            }
        }
        assertThat(Collections.max(lengths.values())).isGreaterThan(500);
        assertThat(lengths)
                .allSatisfy((name, length) -> assertThat(length).as(name).isLessThan(HUGE_METHOD));
    }

    private static int longestMethod(byte[] classFile) {
        int[] longest = {0};
        new ClassReader(classFile)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return new CodeSizeEvaluator(null) {
                                    @Override
                                    public void visitEnd() {
                                        longest[0] = Math.max(longest[0], getMaxSize());
                                    }
                                };
                            }
                        },
                        ClassReader.SKIP_DEBUG);
        return longest[0];
    }
}
