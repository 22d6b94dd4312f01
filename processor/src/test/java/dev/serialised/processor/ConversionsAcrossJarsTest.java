package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConversionsAcrossJarsTest {
    @ParameterizedTest
    @EnumSource
    void aLibrarysConversionsAndFallbacksApplyInAnApplication(Compiler compiler, @TempDir Path directory)
            throws Exception {
        Program library = new Project(directory)
                .source("lib.Level", "public enum Level { LOW, @Fallback OTHER }")
                .source("lib.Price", """
                        @Serialised public record Price(long cents) {
                            @Converts("cents") static long of(@Nullable Integer euros) { return euros == null ? -1 : euros * 100L; }
                        }""")
                .source("lib.Tree", """
                        @Serialised public sealed interface Tree<A> {
                            record Leaf<A>(A value) implements Tree<A> {}
                            @Fallback record Unknown<A>() implements Tree<A> {}
                            @Converts("Pair") static <A> Leaf<A> first(A left, A right) { return new Leaf<>(left); }
                        }""")
                .compile(compiler);
        Program application = new Project(directory)
                .library(library)
                .source("app.Old", """
                        @Serialised public record Old(List<Tree> trees, Level level) {
                            enum Level { LOW, HIGH }
                            @Serialised record Price(@Nullable Integer euros) {}
                            @Serialised sealed interface Tree {
                                record Pair(Price left, Price right) implements Tree {}
                                record Stump() implements Tree {}
                            }
                            static String migrated() {
                                Tree pair = new Tree.Pair(new Price(2), new Price(null));
                                byte[] stored = OldSerialiser.toBytes(new Old(List.of(pair, new Tree.Stump()), Level.HIGH));
                                return NowSerialiser.migrate(stored).deserialise().toString();
                            }
                        }""")
                .source("app.Now", "@Serialised public record Now(List<lib.Tree<lib.Price>> trees, lib.Level level) {}")
                .compile(compiler);

        assertThat(application.call("app.Old", "migrated"))
                .isEqualTo("Now[trees=[Leaf[value=Price[cents=200]], Unknown[]], level=OTHER]");
    }
}
