package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Failures that the processor does not foresee, thrown here by the compiler's services. */
class CrashTest {
    private static final String FAILED = "The Serialised processor failed unexpectedly on ";

    @TempDir
    Path directory;

    /** Fails at a different stage for each type, by its name. */
    public static final class Failing extends Wrapped {
        @Override
        ProcessingEnvironment wrap(ProcessingEnvironment own) {
            return failing(ProcessingEnvironment.class, own);
        }

        private static <T> T failing(Class<T> service, T own) {
            return service.cast(Proxy.newProxyInstance(
                    Failing.class.getClassLoader(), new Class<?>[] {service}, (proxy, method, arguments) -> {
                        failAt(method.getName() + " " + (arguments == null ? "" : arguments[0]));
                        try {
                            Object result = method.invoke(own, arguments);
                            return result instanceof Elements elements
                                    ? failing(Elements.class, elements)
                                    : result instanceof Filer filer ? failing(Filer.class, filer) : result;
                        } catch (InvocationTargetException thrown) {
                            throw thrown.getCause();
                        }
                    }));
        }

        private static void failAt(String call) {
            switch (call) {
                case "isDeprecated inRead" ->
                    throw new IllegalStateException("outer", new ArithmeticException("inner"));
                case "isDeprecated inDeep" -> failAt(call);
                case "getTypeElement p.NamedPointer" -> throw new NoSuchMethodError("named");
                case "getModuleOf p.Checked" -> throw new AssertionError("checked");
                case "createSourceFile p.WrittenPointer" -> throw new NullPointerException("written");
                default -> {}
            }
        }
    }

    /** Has nothing that works but the messager. */
    public static final class Broken extends Wrapped {
        @Override
        ProcessingEnvironment wrap(ProcessingEnvironment own) {
            return (ProcessingEnvironment) Proxy.newProxyInstance(
                    Broken.class.getClassLoader(),
                    new Class<?>[] {ProcessingEnvironment.class},
                    (proxy, method, arguments) -> {
                        if (!method.getName().equals("getMessager")) {
                            throw new UnsupportedOperationException(method.getName());
                        }
                        return own.getMessager();
                    });
        }
    }

    @Test
    void aCompilerWithoutServicesGivesAnErrorOnEachType() throws Exception {
        assertThat(new Project(directory)
                        .processors(Broken.class)
                        .source("p.A", "@Serialised record A(B b) {}")
                        .source("p.B", "@Serialised record B() {}")
                        .failure(Compiler.JAVAC))
                .contains("A.java:1: error: " + FAILED + "p.A.", "B.java:1: error: " + FAILED + "p.B.", "2 errors");
    }

    @ParameterizedTest
    @EnumSource
    void eachIsAnErrorOnItsTypeAndOtherTypesGoOn(Compiler compiler) throws Exception {
        List<String> failing = List.of("Read", "Deep", "Named", "Checked", "Written");
        Project project = new Project(directory)
                .processors(Failing.class)
                .source("p.Holder", "@Serialised record Holder(Read read, Checked checked) {}");
        failing.forEach(
                name -> project.source("p." + name, "\n@Serialised record " + name + "(int in" + name + ") {}"));
        String output = project.source("p.Mistaken", "@Serialised record Mistaken(Thread thread) {}")
                .source("p.Sound", "@Serialised record Sound(int n) {}")
                .failure(compiler);

        for (String name : failing) {
            String place = compiler == Compiler.ECJ ? "" : name + ".java:2: error: ";
            assertThat(output).containsOnlyOnce(place + FAILED + "p." + name + ". Please report this");
        }
        assertThat(output.lines().filter(line -> line.contains(FAILED))).hasSameSizeAs(failing);
        assertThat(output)
                .contains(
                        "java.lang.IllegalStateException: outer",
                        "Caused by: java.lang.ArithmeticException: inner",
                        "read.DeclarationReader.read(",
                        "java.lang.StackOverflowError",
                        "java.lang.NoSuchMethodError: named",
                        "java.lang.AssertionError: checked",
                        "java.lang.NullPointerException: written",
                        "java.lang.Thread cannot be stored.")
                .hasSizeLessThan(30_000);
        try (Stream<Path> files = Files.walk(directory)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith("Pointer.java")))
                    .containsExactly("SoundPointer.java");
        }
    }
}
