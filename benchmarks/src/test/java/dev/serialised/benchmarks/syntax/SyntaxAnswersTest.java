package dev.serialised.benchmarks.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.benchmarks.Answer;
import dev.serialised.benchmarks.Contender;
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
    void theQueriesAgreeWithTheRecordsText() {
        SyntaxQueries queries = new SyntaxQueries();
        queries.prepare(Contender.SERIALISED);
        String text = Dataset.SYNTAX.whole().records().toString();
        String rare = "[identifier=" + SyntaxQueries.RARE + "]";

        assertThat(queries.byFindAll()).isEqualTo(queries.bySwitch()).isEqualTo(text.split("Call\\[", -1).length - 1);
        assertThat(text).contains(rare);
        assertThat(queries.byRewrite().deserialise()).hasToString(text.replace(rare, "[identifier=renamed]"));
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
