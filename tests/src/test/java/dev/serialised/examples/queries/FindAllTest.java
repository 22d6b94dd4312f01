package dev.serialised.examples.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.ArrayPointer;
import dev.serialised.Codecs;
import dev.serialised.ListPointer;
import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.queries.Library.Book;
import dev.serialised.examples.queries.Library.Stamp;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.generic.GenericPointer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class FindAllTest {
    private static final LibraryPointer LIBRARY = LibrarySerialiser.serialise(Library.of(letter -> letter));

    @Serialised(name = "Gapped", compact = true)
    record Gapped(Optional<Gapped> first, String between, Optional<Gapped> last) {}

    @Test
    void itCrossesEveryKindOfComponentInOrder() {
        assertThat(titles(LIBRARY.findAll(BookPointer.class))).isEqualTo("abcdefghijk");
        assertThat(LIBRARY.findAll(StampPointer.class).map(StampPointer::year))
                .hasSize(12)
                .endsWith((short) 2020);
        assertThat(LIBRARY.findAll(LibraryPointer.class)).containsExactly(LIBRARY);
        assertThat(LIBRARY.findAll(CratePointer.class).map(crate -> crate.label()))
                .containsExactly("box");
        assertThat(LIBRARY.findAll(TreePointer.class)).isEmpty();
    }

    @Test
    void collectionViewsHaveItToo() {
        assertThat(titles(LIBRARY.shelf().findAll(BookPointer.class))).isEqualTo("ab");
        assertThat(titles(LIBRARY.catalogue().findAll(BookPointer.class))).isEqualTo("de");
        assertThat(titles(LIBRARY.sequels().findAll(BookPointer.class))).isEqualTo("fghi");
        assertThat(Codecs.INT_ARRAY.serialise(new int[2]).findAll(BookPointer.class))
                .isEmpty();
    }

    @Test
    void theClassOfACollectionIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LIBRARY.findAll(ArrayPointer.OfInt.class))
                .withMessageContaining("not the pointer class of a record");
    }

    @Test
    void theGenericLayerGoesByName() {
        GenericPointer tree =
                GenericPointer.from(TreeSerialiser.run(numbered(3, 0)).toBytes());

        assertThat(List.of("Node", "Tree.Node", "Leaf", "Tree", "Other"))
                .map(name -> tree.findAll(name).count())
                .containsExactly(3L, 3L, 4L, 7L, 0L);
        assertThat(GenericPointer.from(LIBRARY.toBytes()).findAll("Crate")).hasSize(1);
    }

    @Test
    void itReadsOnlyAsFarAsItIsAskedAndOnlyWhereAMatchCanBe() {
        byte[] bytes = TreeSerialiser.run(TreeSerialiser.node(numbered(1, 0), (byte) 9, numbered(1, 0x77)))
                .toBytes();
        int marker = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(0x77);
        bytes[marker + 1] = 5;
        TreePointer damaged = TreePointer.from(bytes);

        assertThat(damaged.findAll(TreePointer.Node.class).limit(3)).hasSize(3);
        assertThatThrownBy(() -> damaged.findAll(TreePointer.Node.class).toList())
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("Tree.right.");
        assertThat(damaged.findAll(BookPointer.class)).isEmpty();
    }

    /** Both optionals would be the same bytes, and nesting such values would double the work at each level. */
    @Test
    void componentsThatOverlapAreRefused() {
        GappedPointer overlapping =
                GappedPointer.from(Messages.of(GappedSerialiser.CODEC.schema(), new byte[] {1, 0, 0, 3, 0}));

        assertThatThrownBy(() -> overlapping.findAll(GappedPointer.class).toList())
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("expected an end position from 3 to 3, found 0");
    }

    @Test
    void inParallelItGivesTheSameMatchesInTheSameOrder() {
        TreePointer tree = TreeSerialiser.run(numbered(40_000, 0));
        ListPointer<Library, LibraryPointer> libraries = Codecs.list(LibrarySerialiser.CODEC)
                .serialise(IntStream.range(0, 1000)
                        .mapToObj(i -> Library.of(letter -> letter + i))
                        .toList());

        assertThat(tree.findAll(TreePointer.Node.class)
                        .parallel()
                        .map(TreePointer.Node::value)
                        .toList())
                .isEqualTo(IntStream.range(0, 40_000).mapToObj(i -> (byte) i).toList());
        assertThat(titles(libraries.findAll(BookPointer.class).parallel()))
                .isEqualTo(titles(libraries.findAll(BookPointer.class)));
    }

    @Test
    void itSplitsByBytesAndNotByCount() {
        List<Book> books = new ArrayList<>(Collections.nCopies(100, new Book("", new Stamp((short) 1))));
        books.set(3, new Book("x".repeat(50_000), new Stamp((short) 2)));
        Spliterator<BookPointer> later = Codecs.list(BookSerialiser.CODEC)
                .serialise(books)
                .findAll(BookPointer.class)
                .spliterator();

        assertThat(StreamSupport.stream(later.trySplit(), false)).hasSize(4);
        assertThat(StreamSupport.stream(later, false)).hasSize(96);
    }

    /** A balanced tree whose nodes are numbered parents first. */
    private static Serialising<Tree> numbered(int nodes, int first) {
        return nodes == 0
                ? TreeSerialiser.leaf()
                : TreeSerialiser.node(
                        () -> numbered(nodes / 2, first + 1),
                        (byte) first,
                        () -> numbered((nodes - 1) / 2, first + 1 + nodes / 2));
    }

    private static String titles(Stream<BookPointer> books) {
        return books.map(BookPointer::title).collect(Collectors.joining());
    }
}
