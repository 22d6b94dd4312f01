package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither the runtime nor a library's generic type keeps alive the class loader of a type that it was used with. */
class ClassLoadersTest {
    @Test
    void thoseOfPlugInsAreCollected(@TempDir Path directory) throws Exception {
        Program library = new Project(directory)
                .source("lib.Chain", "@Serialised public record Chain<A>(A head, List<Chain<A>> tail) {}")
                .compile(Compiler.JAVAC);
        Program plugIn =
                new Project(directory).library(library).source("plug.Main", """
                        import lib.*;
                        enum Colour { RED, GREEN }
                        record Foreign(int n) {}
                        class ForeignAdapter implements Adapter<Foreign, Integer> {
                            public Integer toStored(Foreign foreign) { return foreign.n(); }
                            public Foreign fromStored(Integer n) { return new Foreign(n); }
                        }
                        @Serialised(adapters = ForeignAdapter.class)
                        record Item(Chain<Colour> colours, Set<Foreign> foreign, byte[] data, List<Item> parts) {}
                        public class Main implements Runnable {
                            public void run() {
                                Item leaf = new Item(new Chain<>(Colour.RED, List.of()), Set.of(new Foreign(1)),
                                        new byte[100_000], List.of());
                                use(Codecs.enumOf(Colour.values()), Colour.GREEN);
                                use(Codecs.adapted(new ForeignAdapter(), Codecs.INT), new Foreign(1));
                                use(Codecs.array(ItemSerialiser.CODEC, Item[]::new), new Item[] {leaf});
                                use(ItemSerialiser.CODEC, new Item(leaf.colours(), Set.of(), leaf.data(), List.of(leaf)));
                            }
                            static <T, P> void use(Codec<T, P> codec, T value) {
                                var chains = ChainSerialiser.codec(codec);
                                Chain<T> chain = new Chain<>(value, List.of(new Chain<>(value, List.of())));
                                chains.migrate(chains.toBytes(chain, Header.FINGERPRINT)).deserialise();
                                chains.serialise(chain).foldParallel((head, tail) -> head);
                                if (!Codecs.map(chains, codec).serialise(Map.of(chain, value)).containsKey(chain)) {
                                    throw new AssertionError("not found");
                                }
                            }
                        }""").compile(Compiler.JAVAC);

        try (URLClassLoader shared = loader(library, getClass().getClassLoader())) {
            List<Reference<ClassLoader>> alive = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                alive.add(runInItsOwnLoader(plugIn, shared));
            }
            for (int attempt = 0; attempt < 10 && !alive.isEmpty(); attempt++) {
                System.gc();
                alive.removeIf(loader -> loader.refersTo(null));
            }

            assertThat(alive).isEmpty();
        }
    }

    private static Reference<ClassLoader> runInItsOwnLoader(Program plugIn, ClassLoader parent) throws Exception {
        try (URLClassLoader loader = loader(plugIn, parent)) {
            loader.loadClass("plug.Main")
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance()
                    .run();
            return new WeakReference<>(loader);
        }
    }

    private static URLClassLoader loader(Program program, ClassLoader parent) throws Exception {
        return new URLClassLoader(new URL[] {program.classes().toUri().toURL()}, parent);
    }
}
