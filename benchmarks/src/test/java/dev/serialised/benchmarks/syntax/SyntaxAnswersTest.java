package dev.serialised.benchmarks.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.benchmarks.Answer;
import dev.serialised.benchmarks.data.Dataset;
import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SyntaxAnswersTest {
    @Test
    void theFoldAgreesWithTheWalk() throws Exception {
        Answer.assertAll(Answer.of(SyntaxFold.class, _ -> {}), HeapWalk.walk((Declaration)
                Dataset.SYNTAX.whole().records()));
    }

    @Test
    void theSampleHasEveryConstructor() {
        Set<String> names = new LinkedHashSet<>();
        java.util.regex.Pattern.compile("(\\w+)\\[(?=\\w+=|])")
                .matcher(Dataset.SYNTAX.whole().records().toString())
                .results()
                .forEach(match -> names.add(match.group(1)));

        assertThat(names).hasSize(60);
    }
}
