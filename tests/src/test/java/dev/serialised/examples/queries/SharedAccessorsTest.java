package dev.serialised.examples.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.Utf8;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SharedAccessorsTest {
    interface Positioned {
        int pos();
    }

    @Serialised(name = "Token")
    sealed interface Token extends Positioned {
        String text();

        @Nullable
        String comment();

        /** The constructors' types differ. */
        Number weight();

        /** Only one constructor has it as a component. */
        default boolean quoted() {
            return false;
        }

        /** A pointer has a method of this name. */
        int view();

        record Word(int pos, String text, String comment, Integer weight, int view, long undeclared) implements Token {}

        record Quote(
                long undeclared,
                int view,
                Long weight,
                @Nullable String comment,
                String text,
                boolean quoted,
                int pos) implements Token {}
    }

    @Serialised(name = "Either")
    sealed interface Either<T> {
        T value();

        record Left<T>(T value) implements Either<T> {}

        record Right<T>(String reason, T value) implements Either<T> {}
    }

    @Test
    void theSealedPointerHasThem() {
        TokenPointer word = TokenSerialiser.serialise(new Token.Word(1, "a", "c", 2, 3, 4));
        TokenPointer quote = TokenSerialiser.serialise(new Token.Quote(5, 6, 7L, null, "b", true, 8));
        EitherPointer<String, String> either = EitherSerialiser.serialise(new Either.Right<>("r", "v"), Codecs.STRING);

        assertThat(List.of(word.pos(), word.text(), word.comment(), word.view_()))
                .containsExactly(1, "a", "c", 3);
        assertThat(Arrays.asList(quote.pos(), quote.textUtf8(), quote.comment()))
                .containsExactly(8, Utf8.of("b"), null);
        assertThat(either.value()).isEqualTo("v");
    }

    @Test
    void itHasNoOthers() {
        assertThat(TokenPointer.class.getMethods())
                .extracting(Method::getName)
                .doesNotContain("weight", "quoted", "undeclared");
    }
}
