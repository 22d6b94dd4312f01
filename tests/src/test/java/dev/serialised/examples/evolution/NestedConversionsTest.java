package dev.serialised.examples.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Converts;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.examples.evolution.ConversionsTest.Name;
import dev.serialised.examples.evolution.ConversionsTest.Person;
import dev.serialised.examples.evolution.Holders.Seq;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conversions inside keys, type arguments, adapters and each other. */
class NestedConversionsTest {
    @Serialised(name = "OldExpr")
    sealed interface OldExpr {
        record Lit(int value) implements OldExpr {}

        record Neg(OldExpr operand) implements OldExpr {}

        record Let(String name, OldExpr body) implements OldExpr {}

        record Group(List<OldExpr> items) implements OldExpr {}
    }

    @Serialised(name = "Expr")
    sealed interface Expr {
        record Lit(long value) implements Expr {}

        record Sub(Expr left, Expr right) implements Expr {}

        record Let(int length, Expr body) implements Expr {
            @Converts("length")
            static int length(String name) {
                return name.length();
            }
        }

        record Group(List<Expr> items) implements Expr {}

        @Converts("Neg")
        static Expr fromNeg(Expr operand) {
            return new Sub(new Lit(0), operand);
        }
    }

    @Serialised(name = "OldBox")
    record OldBox<T>(T item, int count) {}

    @Serialised(name = "Box")
    record Box<T>(List<T> items) {
        @Converts("items")
        static <T> List<T> repeat(T item, int count) {
            return Collections.nCopies(count, item);
        }
    }

    @Serialised(name = "Initial")
    record Initial(char letter) {
        @Converts
        static Initial of(int id, String nick) {
            return new Initial(nick.charAt(0));
        }
    }

    interface Before {
        @Serialised(name = "OldInitial")
        record Initial(int id, String nick) {}
    }

    record Letter(char value) {}

    record LetterAdapter(int shift) implements Adapter<Letter, Initial> {
        @Override
        public Initial toStored(Letter letter) {
            return new Initial((char) (letter.value() - shift));
        }

        @Override
        public Letter fromStored(Initial stored) {
            return new Letter((char) (stored.letter() + shift));
        }
    }

    private static final Codec<Users.First, UsersFirstPointer> FIRST = UsersFirstSerialiser.CODEC;
    private static final Users.First ANN = new Users.First(7, "Ann Lee");
    private static final Users.First ZOE = new Users.First(1, "Zoe Day");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void conversionsNestToAnyDepth(int kindsOfLevel, @TempDir Path directory) throws IOException {
        OldExpr old = new OldExpr.Lit(5);
        Expr expected = new Expr.Lit(5);
        for (int level = 0; level < 200_000; level++) {
            if (level % kindsOfLevel == 0) {
                old = kindsOfLevel == 2 ? new OldExpr.Let("ab", old) : new OldExpr.Neg(old);
                expected = kindsOfLevel == 2 ? new Expr.Let(2, expected) : new Expr.Sub(new Expr.Lit(0), expected);
            } else if (level % kindsOfLevel == 1) {
                old = new OldExpr.Group(List.of(old));
                expected = new Expr.Group(List.of(expected));
            } else {
                old = new OldExpr.Let("a", old);
                expected = new Expr.Let(1, expected);
            }
        }
        Path file = Files.write(directory.resolve("deep"), OldExprSerialiser.toBytes(old));

        ExprSerialiser.migrate(file, file);

        assertThat(Arrays.mismatch(Files.readAllBytes(file), ExprSerialiser.toBytes(expected)))
                .isEqualTo(-1);
    }

    @Test
    void aTypeArgumentIsConverted() {
        byte[] stored = HoldersSeqSerialiser.toBytes(new Seq.Cons<>(ANN, new Seq.Nil<>()), FIRST);

        assertThat(HoldersSeqSerialiser.migrate(stored, PersonSerialiser.CODEC).deserialise())
                .isEqualTo(new Seq.Cons<>(new Person(7, new Name("Ann", "Lee")), new Seq.Nil<>()));
    }

    @Test
    void aGenericTypeConvertsThroughEachCodecsOwnAdapter() {
        byte[] stored =
                OldBoxSerialiser.toBytes(new OldBox<>(new Before.Initial(1, "Ann"), 2), OldInitialSerialiser.CODEC);

        for (int shift = 0; shift < 2; shift++) {
            Letter letter = new Letter((char) ('A' + shift));
            assertThat(BoxSerialiser.migrate(stored, Codecs.adapted(new LetterAdapter(shift), InitialSerialiser.CODEC))
                            .deserialise())
                    .isEqualTo(new Box<>(List.of(letter, letter)));
        }
    }

    @Test
    void convertedKeysAreSortedAgainAndMustStayDistinct() {
        var old = Codecs.map(FIRST, Codecs.INT);
        var current = Codecs.map(InitialSerialiser.CODEC, Codecs.LONG);

        assertThat(current.migrate(old.toBytes(Map.of(ANN, 1, ZOE, 2))).toBytes())
                .isEqualTo(current.toBytes(Map.of(new Initial('A'), 1L, new Initial('Z'), 2L)));
        assertThatThrownBy(() -> current.migrate(old.toBytes(Map.of(ANN, 1, ZOE, 2, new Users.First(9, "Al"), 3))))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("its keys [1] and [2] are converted to the same Initial");
    }
}
