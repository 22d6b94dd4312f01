package dev.serialised.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericValue;
import org.junit.jupiter.api.Test;

class FindTest {
    private static final byte[] ORDER = Samples.order(Header.NAMED);

    @Test
    void printsEachPathParentsFirst() {
        byte[] tree = Samples.compacted(Samples.tree(Header.NAMED), type -> true);

        assertThat(Run.on(ORDER, "find", "-", "Line").success()).isEqualTo(".lines[0]\n.lines[1]\n.gift\n");
        assertThat(Run.on(tree, "find", "-", "Tree").success()).isEqualTo(".\n.left\n.right\n");
        assertThat(Run.on(tree, "find", "-", "Tree.Leaf").success()).isEqualTo(".left\n.right\n");
    }

    @Test
    void dumpTakesEachPathHoweverLong() {
        byte[] spine = Samples.leftSpine(40);
        String leaf = GenericPointer.from(spine)
                .layout()
                .definition()
                .constructors()
                .get(0)
                .name();

        assertThat(Run.on(spine, "find", "-", leaf).success().lines())
                .hasSize(41)
                .allSatisfy(path -> assertThat(
                                Run.on(spine, "dump", "-c", "-", path).success())
                        .isEqualTo("{\"@type\":\"" + leaf + "\"}\n"));
    }

    @Test
    void nothingFoundIsExitCodeOne() {
        byte[] leaf = Samples.bytes(Samples.TREE, GenericValue.of("Leaf"), Header.NAMED);

        assertThat(Run.on(leaf, "find", "-", "Node")).isEqualTo(new Run(1, "", ""));
        assertThat(Run.on(ORDER, "find", "-", "Lime").failure(1)).contains("is called Lime");
    }
}
