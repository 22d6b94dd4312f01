package dev.serialised.compatibility;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.schema.Schema;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The release cannot read the compact layout, and must say why. */
class NewerFormatTest {
    private static final Codec<List<String>, ?> COMPACT = Codecs.compact(Codecs.list(Codecs.STRING));

    @ParameterizedTest
    @EnumSource(names = {"NAMED", "FINGERPRINT"})
    void theReleaseRefusesAHeaderByItsVersion(Header header) throws Exception {
        try (URLClassLoader release = Jars.loader(List.of(Version.RELEASED.runtime()))) {
            Object strings =
                    release.loadClass(Codecs.class.getName()).getField("STRING").get(null);
            Method from = release.loadClass(Codec.class.getName()).getMethod("from", byte[].class);

            assertRefused(() -> from.invoke(strings, (Object) COMPACT.toBytes(List.of("a"), header)));
        }
    }

    @Test
    void theReleaseRefusesASavedSchemaByItsVersion() throws Exception {
        try (URLClassLoader release = Jars.loader(List.of(Version.RELEASED.runtime()))) {
            Method from = release.loadClass(Schema.class.getName()).getMethod("from", byte[].class);

            assertRefused(() -> from.invoke(null, (Object) COMPACT.schema().toBytes()));
        }
    }

    private static void assertRefused(ThrowingCallable opening) {
        assertThatThrownBy(opening).cause().hasMessageContaining("version 1, found version 2: upgrade");
    }
}
