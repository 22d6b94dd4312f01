package dev.serialised.examples.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.ListPointer;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.queries.Library.Book;
import dev.serialised.examples.queries.Library.Stamp;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteTest {
    private static final LibraryPointer LIBRARY = LibrarySerialiser.serialise(Library.of(letter -> letter));

    /** A title that sorts last makes the set and the map change their order. */
    @ParameterizedTest
    @ValueSource(strings = {"", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "fi", "gh", "abcdefghijk"})
    void itReplacesInEveryKindOfComponentAndTestsEachMatchOnce(String chosen) {
        List<String> tested = new ArrayList<>();
        UnaryOperator<String> changed = title -> "z".repeat('z' - title.charAt(0)) + "y".repeat(300);

        LibraryPointer result = LibrarySerialiser.run(LIBRARY.rewrite(
                BookPointer.class,
                book -> tested.add(book.title()) && chosen.contains(book.title()),
                book -> book.withTitle(changed.apply(book.title()))));

        assertThat(result)
                .isEqualTo(LibrarySerialiser.serialise(
                        Library.of(letter -> chosen.contains(letter) ? changed.apply(letter) : letter)));
        assertThat(tested).containsExactlyInAnyOrder("abcdefghijk".split(""));
    }

    @Test
    void aProcessRunsAgainAndIntoAFile(@TempDir Path directory) throws IOException {
        Serialising<Library> later =
                LIBRARY.rewrite(StampPointer.class, stamp -> true, stamp -> stamp.withYear((short) (stamp.year() + 1)));
        LibrarySerialiser.run(later, directory.resolve("later"));

        assertThat(LibraryPointer.read(directory.resolve("later"))).isEqualTo(LibrarySerialiser.run(later));
        assertThat(LibrarySerialiser.run(later).findAll(StampPointer.class).map(StampPointer::year))
                .hasSize(12)
                .containsOnly((short) 1991, (short) 2021);
    }

    @Test
    void aReplacedValueIsEnteredOnlyOnRequest() {
        Tree leaf = new Tree.Leaf();
        TreePointer tree = TreeSerialiser.serialise(new Tree.Node(new Tree.Node(leaf, (byte) 1, leaf), (byte) 2, leaf));

        assertThat(values(tree.rewrite(TreePointer.Node.class, node -> true, node -> node.withValue((byte) 0))))
                .containsExactly((byte) 0, (byte) 1);
        assertThat(values(doubled(tree))).containsExactly((byte) 4, (byte) 2);
    }

    private static Serialising<Tree> doubled(TreePointer tree) {
        return tree.rewrite(
                TreePointer.Node.class,
                node -> true,
                node -> node.withValue((byte) (2 * node.value()))
                        .withLeft(doubled(node.left()))
                        .withRight(doubled(node.right())));
    }

    private static List<Byte> values(Serialising<Tree> process) {
        return TreeSerialiser.run(process)
                .findAll(TreePointer.Node.class)
                .map(TreePointer.Node::value)
                .toList();
    }

    @Test
    void whatHoldsNoReplacementIsCopiedRaw() {
        byte[] bytes = LibrarySerialiser.toBytes(Library.of(letter -> letter.equals("b") ? "~~" : letter));
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("~~")] = (byte) 0xff;

        LibraryPointer result = LibrarySerialiser.run(LibraryPointer.from(bytes)
                .rewrite(BookPointer.class, book -> book.titleUtf8().contentEquals("a"), book -> book.withTitle("A")));

        assertThat(result.shelf().get(0).title()).isEqualTo("A");
        assertThatThrownBy(result::validate).hasMessageContaining("Library.shelf[1].title");
    }

    @Test
    void aFaultHasItsPath() {
        assertThatThrownBy(() -> LibrarySerialiser.run(LIBRARY.rewrite(
                        BookPointer.class, book -> book.title().equals("i"), book -> book.withTitle(null))))
                .isInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("Library.sequels[1].value[0].title is null");
        assertThatThrownBy(() -> LibrarySerialiser.run(LIBRARY.rewrite(
                        BookPointer.class, book -> book.title().equals("d"), book -> book.withTitle("e"))))
                .isInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("Library.catalogue has two keys");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChangedCollectionFitsEitherLayoutAndANullablePlace(boolean compact) {
        Codec<List<Book>, ListPointer<Book, BookPointer>> plain = Codecs.list(BookSerialiser.CODEC);
        Codec<List<Book>, ListPointer<Book, BookPointer>> nullable = Codecs.nullable(plain);
        Serialising<List<Book>> changed =
                LIBRARY.shelf().rewrite(BookPointer.class, book -> true, book -> book.withTitle("t"));
        List<Book> expected = Collections.nCopies(2, new Book("t", new Stamp((short) 1990)));

        assertThat((compact ? Codecs.compact(plain) : plain).run(changed).deserialise())
                .isEqualTo(expected);
        assertThat((compact ? Codecs.compact(nullable) : nullable).run(changed).deserialise())
                .isEqualTo(expected);
    }

    @Test
    void theGenericLayerGoesByName() {
        GenericPointer any = GenericPointer.from(LIBRARY.toBytes());

        GenericPointer result = GenericSerialiser.codec(any.layout().schema())
                .run(any.rewrite(
                        "Book",
                        book -> book.get("title").deserialise().equals("d"),
                        book -> book.with("title", Serialising.of("z"))));

        assertThat(result.toBytes())
                .isEqualTo(LibrarySerialiser.toBytes(Library.of(letter -> letter.replace('d', 'z'))));
    }
}
