package dev.serialised.compatibility;

import static dev.serialised.compatibility.Version.RELEASED;
import static dev.serialised.compatibility.Version.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** However the release and today's code are mixed, a program prints what it prints with the release alone. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ProgramContract {
    private static final Build RELEASED_LIBRARY = Build.of("library", RELEASED);
    private static final Build TODAYS_LIBRARY = Build.of("library", TODAY);

    private final String program;
    private final String main;
    private final List<String> knownLines;
    private final Build released;
    private List<String> expected;

    ProgramContract(String program, String main, List<String> knownLines) {
        this.program = program;
        this.main = main;
        this.knownLines = knownLines;
        this.released = Build.of(program, RELEASED, RELEASED_LIBRARY);
    }

    @BeforeAll
    void runWithTheReleaseAlone() throws Exception {
        expected = released.run(main, RELEASED, RELEASED_LIBRARY);
        assertThat(expected).containsAll(knownLines);
    }

    @Test
    void releasedJarsRunOnTodaysRuntime() throws Exception {
        assertAsReleased(released.run(main, TODAY, RELEASED_LIBRARY));
    }

    @Test
    void todaysProcessorCompilesAgainstAReleasedJar() throws Exception {
        assertAsReleased(Build.of(program, TODAY, RELEASED_LIBRARY).run(main, TODAY, RELEASED_LIBRARY));
    }

    @Test
    void aReleasedJarRunsAgainstARecompiledOne() throws Exception {
        assertAsReleased(released.run(main, TODAY, TODAYS_LIBRARY));
    }

    @Test
    void everythingRecompiles() throws Exception {
        assertAsReleased(Build.of(program, TODAY, TODAYS_LIBRARY).run(main, TODAY, TODAYS_LIBRARY));
    }

    /** Line by line, so that a failure shows the first difference and not the whole output. */
    private void assertAsReleased(List<String> output) {
        for (int i = 0; i < Math.min(output.size(), expected.size()); i++) {
            assertThat(output.get(i)).as("line %d", i + 1).isEqualTo(expected.get(i));
        }
        assertThat(output.size()).as("the number of lines").isEqualTo(expected.size());
    }
}
