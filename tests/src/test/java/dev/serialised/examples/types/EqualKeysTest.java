package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Both;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that are stored differently but are equal on the heap. No set or map could hold both. */
class EqualKeysTest {
    @Serialised(name = "Site")
    record Site(Set<URI> links, Map<URI, Site> pages, List<Site> mirrors) {}

    @Serialised(name = "Bookmark")
    record Bookmark(String title, URI target) {}

    @Serialised(name = "Redirect")
    record Redirect(URI target, Optional<Redirect> then) {}

    @Serialised(name = "LowerCase")
    record LowerCase(String text) {
        LowerCase {
            text = text.toLowerCase(Locale.ROOT);
        }
    }

    @Serialised(name = "Languages", adapters = LocaleAdapter.class)
    record Languages(Set<Locale> spoken) {}

    @Serialised(name = "LanguageTags")
    record LanguageTags(Set<String> spoken) {}

    static final class LocaleAdapter implements Adapter<Locale, String> {
        @Override
        public String toStored(Locale locale) {
            return locale.toLanguageTag();
        }

        @Override
        public Locale fromStored(String tag) {
            return Locale.forLanguageTag(tag);
        }
    }

    record Key<K>(Codec<K, ?> codec, Function<URI, Serialising<K>> holding) {}

    private static final URI LOWER = URI.create("http://example.org");
    private static final URI UPPER = URI.create("http://EXAMPLE.org");
    private static final URI OTHER = URI.create("http://a.example.org");
    private static final List<URI> CLASHING = List.of(LOWER, OTHER, UPPER);
    private static final Site EMPTY = new Site(Set.of(), Map.of(), List.of());
    private static final SiteFold.OfLong COUNT = (links, pages, mirrors) -> links.size() + pages.size();

    static List<Named<Key<?>>> keys() {
        Codec<Bookmark, ?> bookmark = BookmarkSerialiser.CODEC;
        return List.of(
                key("URI", Codecs.URI, uri -> uri),
                key("nullable", Codecs.nullable(Codecs.URI), uri -> uri),
                key("optional", Codecs.optional(Codecs.URI), Optional::of),
                key("list", Codecs.list(Codecs.URI), List::of),
                key("set", Codecs.set(Codecs.URI), Set::of),
                key("map", Codecs.map(Codecs.INT, Codecs.URI), uri -> Map.of(1, uri)),
                key("record", bookmark, uri -> new Bookmark("home", uri)),
                key("generic", BothSerialiser.codec(Codecs.INT, Codecs.URI), uri -> new Both<>(1, uri)),
                key("set of records", Codecs.set(bookmark), uri -> Set.of(new Bookmark("home", uri))),
                key("recursive", RedirectSerialiser.CODEC, uri -> new Redirect(uri, Optional.empty())),
                named(
                        "normalising constructor",
                        new Key<>(LowerCaseSerialiser.CODEC, uri -> LowerCaseSerialiser.lowerCase(uri.toString()))));
    }

    private static <K> Named<Key<?>> key(String name, Codec<K, ?> codec, Function<URI, K> holding) {
        return named(name, new Key<>(codec, uri -> Serialising.of(holding.apply(uri))));
    }

    @ParameterizedTest
    @MethodSource("keys")
    <K> void theyAreValidButDoNotDeserialise(Key<K> key) {
        var set = Codecs.set(key.codec()).run(Serialising.set(CLASHING, key.holding()));
        var map = Codecs.map(key.codec(), Codecs.INT)
                .run(Serialising.map(CLASHING, key.holding(), uri -> Serialising.of(1)));

        for (Pointer<?> pointer : List.<Pointer<?>>of(set, map)) {
            pointer.validate();
            assertRefused(pointer::deserialise, "");
        }
        assertThat(List.of(set.size(), map.size())).containsOnly(3);
    }

    @ParameterizedTest
    @MethodSource("keys")
    <K> void keysThatDifferOnTheHeapDeserialise(Key<K> key) {
        Set<K> set = Codecs.set(key.codec())
                .run(Serialising.set(List.of(UPPER, OTHER), key.holding()))
                .deserialise();

        assertThat(set).hasSize(2).isEqualTo(Set.copyOf(set));
    }

    @Test
    void anAdapterMayMakeKeysEqual() {
        byte[] bytes = LanguageTagsSerialiser.toBytes(new LanguageTags(Set.of("en-GB", "en-gb", "fr")));

        assertRefused(LanguagesPointer.from(bytes)::deserialise, "Languages.spoken");
    }

    @Test
    void otherKeysWithTheSameHashDoNotHideThem() {
        List<URI> uris = new ArrayList<>();
        for (int bits = 32; bits < 64; bits++) {
            // "Aa" and "BB" have one hash.
            String path = Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB");
            uris.add(URI.create(UPPER + "/" + path));
        }
        uris.add(URI.create(LOWER + uris.get(0).getPath()));

        assertRefused(Codecs.set(Codecs.URI).run(Serialising.set(uris, Serialising::of))::deserialise, "");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2000})
    void aSetAtAnyDepthIsRefusedWithItsPath(int depth) {
        assertRefusedBelow(
                depth,
                SiteSerialiser.site(
                        Serialising.set(CLASHING, Serialising::of),
                        Serialising.of(Map.of()),
                        Serialising.of(List.of())),
                ".links");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2000})
    void aMapAtAnyDepthIsRefusedWithItsPath(int depth) {
        assertRefusedBelow(
                depth,
                SiteSerialiser.site(
                        Serialising.of(Set.of()),
                        Serialising.map(CLASHING, Serialising::of, uri -> Serialising.of(EMPTY)),
                        Serialising.of(List.of())),
                ".pages");
    }

    private static void assertRefusedBelow(int depth, Serialising<Site> bottom, String component) {
        Serialising<Site> process = bottom;
        for (int i = 0; i < depth; i++) {
            process = SiteSerialiser.site(
                    Serialising.of(Set.of()), Serialising.of(Map.of()), Serialising.list(List.of(process), p -> p));
        }
        SitePointer site = SiteSerialiser.run(process);

        site.validate();
        assertRefused(site::deserialise, (depth == 0 ? "Site" : "mirrors[0]") + component);
        assertRefused(() -> site.foldToLong(COUNT), "");
        assertRefused(() -> site.foldToLongParallel(COUNT), "");
    }

    private static void assertRefused(ThrowingCallable read, String path) {
        assertThatThrownBy(read)
                .isInstanceOf(SerialisedException.class)
                .hasMessageContainingAll("equal on the heap", path);
    }
}
