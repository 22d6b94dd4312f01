package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which layout a type gets, from its own annotation or its package's, and what other jars make of that. */
class LayoutChoiceTest {
    private static final String COMPACT = "@dev.serialised.Serialised.Defaults(compact = true)";
    private static final String NAME = "@Serialised public record Name(String first, String last) {}";
    private static final String USER = """
            @Serialised public record User(lib.Name name, List<String> tags) {
                static List<User> values() { return List.of(new User(new lib.Name("A", "Bc"), List.of())); }
                static byte[] write() { return UserSerialiser.toBytes(values().get(0)); }
            }""";

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource
    void aTypesOwnChoiceWinsOverItsPackages(Compiler compiler) throws Exception {
        Program program = new Project(directory)
                .packageInfo("lib", COMPACT)
                .source("lib.Name", NAME)
                .source("lib.Plain", "@Serialised(compact = false) record Plain(String text) {}")
                .source("app.Silent", "@Serialised record Silent(String text) {}")
                .source("app.Own", "@Serialised(compact = true) record Own(String text) {}")
                .compile(compiler);

        assertThat(program.codec("lib.Name").schema()).hasToString("compact Name(String first, String last)");
        assertThat(program.codec("lib.Plain").schema()).hasToString("Plain(String text)");
        assertThat(program.codec("app.Silent").schema()).hasToString("Silent(String text)");
        assertThat(program.codec("app.Own").schema()).hasToString("compact Own(String text)");
    }

    @ParameterizedTest
    @EnumSource
    void aCompactTypeFromAnotherJarIsNotFlattened(Compiler compiler) throws Exception {
        Program library = new Project(directory)
                .packageInfo("lib", COMPACT)
                .source("lib.Name", NAME)
                .compile(compiler);
        Program application =
                new Project(directory).library(library).source("app.User", USER).compile(compiler);

        assertThat(application.roundTrip("app.User", "app.User", "values"))
                .containsExactly(new byte[] {4, 0, 0, 0, 0, 0, 0, 0, 'A', 'B', 'c', 1});
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void codeForTheOtherLayoutAsksToBeRecompiled(boolean holderIsCompact) throws Exception {
        Program plain = new Project(directory).source("lib.Name", NAME).compile(Compiler.JAVAC);
        Program compact = new Project(directory)
                .packageInfo("lib", COMPACT)
                .source("lib.Name", NAME)
                .compile(Compiler.JAVAC);
        Program application = new Project(directory)
                .library(plain)
                .packageInfo("app", holderIsCompact ? COMPACT : "")
                .source("app.User", USER)
                .compile(Compiler.JAVAC);

        assertThatThrownBy(() -> application.linkedTo(compact).call("app.User", "write"))
                .hasMessageContaining("Recompile User");
    }
}
