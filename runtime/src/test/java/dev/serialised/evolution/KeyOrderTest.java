package dev.serialised.evolution;

import static dev.serialised.evolution.Schemas.migrate;
import static dev.serialised.evolution.Schemas.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.SchemaMismatchException;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Span;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeyOrderTest {
    private static final Desc SET = new Desc.SetOf(new Desc.Ref(0));
    private static final GenericValue A = GenericValue.of("A");
    private static final GenericValue B = GenericValue.of("B");
    private static final GenericValue C = GenericValue.of("C");

    private static Schema over(Desc root, String... constants) {
        return Schema.of(root, List.of(Definition.ofEnum("E", constants)));
    }

    @Test
    void constantsAppendedInsideKeysOpen() {
        byte[] stored = GenericSerialiser.codec(over(SET, "A", "B")).toBytes(Set.of(A, B));

        assertThat(GenericSerialiser.codec(over(SET, "A", "B", "C"))
                        .from(stored)
                        .find(B))
                .isPresent();
    }

    @Test
    void setsInsideKeysAreSortedFirst() {
        Desc sets = new Desc.SetOf(SET);
        Set<Object> value = Set.of(Set.of(), Set.of(A), Set.of(A, B), Set.of(A, C), Set.of(B, C), Set.of(A, B, C));
        Schema reversed = over(sets, "C", "B", "A");

        assertThat(migrate(over(sets, "A", "B", "C"), value, reversed).toBytes())
                .isEqualTo(GenericSerialiser.codec(reversed).toBytes(value));
    }

    @Test
    void removedConstantsAreNotMistakenForEqualKeys() {
        assertThatThrownBy(() -> migrate(over(SET, "A", "B", "C", "D"), Set.of(B, C), over(SET, "D", "A")))
                .hasMessageContaining("Set<E>[1]: it holds the constant C");
    }

    @Test
    void keysThatBecomeEqualAreRefused() {
        Schema stored = Schema.of(SET, List.of(Definition.ofRecord("P", number("x"), number("y"))));
        Schema current = Schema.of(SET, List.of(Definition.ofRecord("P", number("y"))));
        Set<Object> value = Set.of(GenericValue.of("P", 1, 5), GenericValue.of("P", 2, 4), GenericValue.of("P", 3, 5));

        assertThatThrownBy(() -> migrate(stored, value, current))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("Set<P>: its keys [0] and [2] differ only in components that P lacks");
    }

    /** Copying each key to sort it would move a terabyte here. */
    @Test
    void deeplyNestedSetsAreEachSortedOnce() {
        Constructor leaf = Constructor.of("Leaf");
        Constructor branch = Constructor.of("Branch", Component.of("children", SET));
        Schema stored = Schema.of(Definition.ofSealed("T", leaf, branch));
        Schema current = Schema.of(Definition.ofSealed("T", branch, leaf));
        byte[] leafFirst = nestedSets(300_000);
        Output out = new Output();

        Plan.between(stored, current).migrate(Span.of(stored.layout(), leafFirst), null, out);
        Output back = new Output();
        Plan.between(current, stored).migrate(Span.of(current.layout(), out.toArray()), null, back);

        assertThat(Arrays.copyOf(out.toArray(), 300_000)).containsOnly(0);
        assertThat(Arrays.mismatch(back.toArray(), leafFirst)).isEqualTo(-1);
    }

    /** The body of {@code Branch{Leaf, Branch{Leaf, ... Branch{}}}}. */
    private static byte[] nestedSets(int depth) {
        Output out = new Output();
        for (int level = 0; level < depth; level++) {
            out.putBytes(new byte[] {1, 0});
        }
        out.putTag(1);
        for (int level = 0; level < depth; level++) {
            out.putLong(1);
            out.putLong(2 + 18L * level);
        }
        return out.toArray();
    }
}
