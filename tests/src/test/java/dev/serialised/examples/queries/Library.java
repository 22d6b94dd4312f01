package dev.serialised.examples.queries;

import dev.serialised.Adapter;
import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Books in every kind of component. */
@Serialised(adapters = Library.Lent.Adapted.class)
record Library(
        String name,
        List<Book> shelf,
        Optional<Book> featured,
        Set<Book> catalogue,
        Map<Book, List<Book>> sequels,
        Crate<Book> crate,
        Lent lent,
        Stamp stamp,
        @Nullable String note) {
    @Serialised(name = "Book")
    record Book(String title, Stamp stamp) {}

    @Serialised(name = "Stamp")
    record Stamp(short year) {}

    @Serialised(name = "Crate")
    record Crate<T>(String label, T content) {}

    record Lent(Book book) {
        static final class Adapted implements Adapter<Lent, Book> {
            @Override
            public Book toStored(Lent value) {
                return value.book();
            }

            @Override
            public Lent fromStored(Book stored) {
                return new Lent(stored);
            }
        }
    }

    /** Each title is the function's result for one letter. */
    static Library of(UnaryOperator<String> title) {
        Function<String, Book> book = letter -> new Book(title.apply(letter), new Stamp((short) 1990));
        return new Library(
                "town",
                List.of(book.apply("a"), book.apply("b")),
                Optional.of(book.apply("c")),
                Set.of(book.apply("d"), book.apply("e")),
                Map.of(book.apply("f"), List.of(book.apply("g")), book.apply("h"), List.of(book.apply("i"))),
                new Crate<>("box", book.apply("j")),
                new Lent(book.apply("k")),
                new Stamp((short) 2020),
                null);
    }
}
