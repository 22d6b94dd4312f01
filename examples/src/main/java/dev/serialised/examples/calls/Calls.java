package dev.serialised.examples.calls;

import dev.serialised.Serialising;
import dev.serialised.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Stores a folder's syntax, and questions it. Methods go by name alone, since nothing is compiled. */
public final class Calls {
    private Calls() {}

    /** Parses each file when the writer reaches it, so only one is on the heap at a time. */
    public static void index(Path folder, Path target, Consumer<String> warn) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
        CorpusSerialiser.run(
                CorpusSerialiser.corpus(Serialising.list(files, file -> {
                    try {
                        return Serialising.of(new Source(folder.relativize(file).toString(), Parser.parse(file, warn)));
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                })),
                target);
    }

    /** A line for each call of a method with this name: {@code shop/Basket.java:12: total}. */
    public static Stream<String> callersOf(CorpusPointer corpus, String method) {
        Utf8 wanted = Utf8.of(method);
        return corpus.sources().stream()
                .flatMap(source -> source.findAll(SyntaxPointer.Call.class)
                        .filter(call -> call.methodUtf8().equals(wanted))
                        .map(call -> source.path() + ":" + call.line() + ": " + methodAround(source, call)));
    }

    /** Parents come first, so the last one that spans the call is the innermost. */
    private static String methodAround(SourcePointer source, SyntaxPointer.Call call) {
        return source.findAll(SyntaxPointer.Method.class)
                .filter(method -> method.start() <= call.position() && call.position() < method.end())
                .reduce((outer, inner) -> inner)
                .map(SyntaxPointer.Method::name)
                .orElse("(an initialiser)");
    }
}
