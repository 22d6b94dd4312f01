package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Nest;
import dev.serialised.examples.safety.probe.NestPointer;
import dev.serialised.examples.safety.probe.NestSerialiser;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeepQueriesTest {
    private static final int LEVELS = 20_000;

    @ParameterizedTest
    @EnumSource
    void theyReachTheBottomOfEveryShape(Shape shape) {
        NestPointer nest = NestSerialiser.serialise(shape.value(LEVELS));

        NestPointer deeper = NestSerialiser.run(
                nest.rewrite(NestPointer.End.class, end -> true, end -> Serialising.of(shape.value(1))));

        assertThat(nest.findAll(NestPointer.class).count()).isEqualTo(LEVELS + 1);
        assertThat(nest.findAll(NestPointer.End.class).parallel().count()).isOne();
        assertThat(deeper).isEqualTo(NestSerialiser.serialise(shape.value(LEVELS + 1)));
    }

    @Test
    void aRewriteThatGoesOnInsideEachMatchKeepsTheStackFlat() {
        NestPointer nest = NestSerialiser.serialise(Shape.LEFT.value(LEVELS));

        assertThat(NestSerialiser.run(mirrored(nest))).isEqualTo(NestSerialiser.serialise(Shape.RIGHT.value(LEVELS)));
    }

    private static Serialising<Nest> mirrored(NestPointer nest) {
        return nest.rewrite(
                NestPointer.Left.class,
                left -> true,
                left -> NestSerialiser.right(left.mark(), mirrored(left.inner())));
    }

    /** The pointer to a constructor without components is shared, so here not even the matches allocate. */
    @Test
    void aSearchAllocatesNothingForTheNodesThatItPasses() {
        TreePointer tree = TreeSerialiser.run(Trees.full(16));

        assertThat(Allocations.of(() ->
                        assertThat(tree.findAll(TreePointer.Leaf.class).count()).isEqualTo(1 << 16)))
                .isLessThan(16 << 10);
    }
}
