package dev.serialised.examples.types;

import static dev.serialised.examples.types.OrderedCollectionsTest.mapOf;
import static dev.serialised.examples.types.OrderedCollectionsTest.setOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import java.time.Year;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Finding, rewriting and changing the JDK's collections, which must keep their order and their keys distinct. */
@SuppressWarnings({"NonApiType", "JdkObsolete"})
class CollectionQueriesTest {
    @Serialised(name = "Word")
    record Word(String text) {}

    @Serialised(name = "Lexicon")
    record Lexicon(
            LinkedHashSet<Word> set,
            LinkedHashMap<Word, Word> map,
            TreeMap<String, Word> sorted,
            Deque<Word> deque,
            Year year) {}

    @Serialised(name = "Topic")
    record Topic(Word title, LinkedHashSet<Topic> replies) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Topic that && title.equals(that.title) && replies.equals(that.replies);
        }

        @Override
        public int hashCode() {
            return title.hashCode();
        }
    }

    private static final Word A = new Word("a");
    private static final Word M = new Word("m");
    private static final Word Z = new Word("z");

    private final LexiconPointer stored = LexiconSerialiser.serialise(new Lexicon(
            setOf(Z, A),
            mapOf(Z, A, A, Z),
            new TreeMap<>(Map.of("k", Z)),
            new LinkedList<>(List.of(A)),
            Year.of(2024)));

    private static Lexicon run(Serialising<Lexicon> process) {
        return LexiconSerialiser.run(process).deserialise();
    }

    private static <T> Serialising<T> renamed(Pointer<T> root, String from, String to) {
        return root.rewrite(WordPointer.class, word -> word.text().equals(from), word -> word.withText(to));
    }

    @Test
    void matchesComeInTheCollectionsOrder() {
        assertThat(stored.findAll(WordPointer.class).map(WordPointer::text))
                .containsExactly("z", "a", "z", "a", "a", "z", "z", "a");
    }

    @Test
    void aNewKeyGoesLastAndAKnownOneStaysInItsPlace() {
        assertThat(run(stored.withSet(stored.set().with(M))).set()).containsExactly(Z, A, M);
        assertThat(run(stored.withSet(stored.set().with(Z))).set()).containsExactly(Z, A);
        assertThat(run(stored.withMap(stored.map().with(M, Serialising.of(M))))
                        .map()
                        .keySet())
                .containsExactly(Z, A, M);
        assertThat(run(stored.withMap(stored.map().with(Z, Serialising.of(M)))).map())
                .containsExactlyEntriesOf(mapOf(Z, M, A, Z));
    }

    @Test
    void aKeyIsRemovedWhereverItLies() {
        assertThat(run(stored.withSet(stored.set().without(A))).set()).containsExactly(Z);
        assertThat(run(stored.withSet(stored.set().without(M))).set()).containsExactly(Z, A);
        assertThat(run(stored.withMap(stored.map().without(Z))).map()).isEqualTo(Map.of(A, Z));
    }

    @Test
    void theOtherClassesChangeAsTheirInterfacesDo() {
        Lexicon changed = run(stored.withSorted(stored.sorted().with("b", Serialising.of(M)))
                .withDeque(stored.deque().withAppended(Serialising.of(M)))
                .withYear(Year.of(1)));

        assertThat(changed.sorted().firstEntry()).isEqualTo(Map.entry("b", M));
        assertThat(changed.deque()).containsExactly(A, M);
        assertThat(changed.year()).isEqualTo(Year.of(1));
    }

    @Test
    void aRewrittenKeyStaysInItsPlace() {
        Lexicon changed = run(renamed(stored, "z", "m"));

        assertThat(changed.set()).containsExactly(M, A);
        assertThat(changed.map()).containsExactlyEntriesOf(mapOf(M, A, A, M));
        assertThat(changed.sorted()).containsEntry("k", M);
    }

    @Test
    void aRewriteCannotRepeatAKey() {
        assertThatThrownBy(() -> LexiconSerialiser.run(renamed(stored, "z", "a")))
                .hasMessageStartingWith("Lexicon.set has two keys");
        assertThatThrownBy(() -> LexiconSerialiser.run(stored.withMap(renamed(stored.map(), "a", "z"))))
                .hasMessageStartingWith("Lexicon.map has two keys");
    }

    @Test
    void aRewriteReachesKeysAtAnyDepth() {
        TopicPointer deep = TopicSerialiser.serialise(thread(Z));

        assertThat(TopicSerialiser.run(renamed(deep, "z", "y")))
                .isEqualTo(TopicSerialiser.serialise(thread(new Word("y"))));
        assertThatThrownBy(() -> TopicSerialiser.run(renamed(deep, "z", "a"))).hasMessageContaining("[1] repeats [0]");
    }

    private static Topic thread(Word innermost) {
        Topic topic = new Topic(innermost, setOf());
        for (int i = 0; i < 5000; i++) {
            topic = new Topic(M, setOf(topic, new Topic(A, setOf())));
        }
        return topic;
    }
}
