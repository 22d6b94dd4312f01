package dev.serialised.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    private static final Component ID = Component.of("id", Scalar.INT);

    @TempDir
    Path directory;

    private String file(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(directory, "", ""), bytes).toString();
    }

    private String saved(Component... components) throws IOException {
        return file(Schema.of(Definition.ofRecord("User", components)).toBytes());
    }

    @Test
    void comparesDataWithASavedSchema() throws IOException {
        assertThat(Run.on(Samples.order(Header.NAMED), "diff", "-", file(Samples.ORDER.toBytes()))
                        .success())
                .isEqualTo("The types are the same.\n");
    }

    @Test
    void reportsARenameThatOpens() throws IOException {
        String renamed = saved(new Component("key", Scalar.INT, List.of("id"), null));
        Run run = Run.of("diff", saved(ID), renamed);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("key").endsWith("Old data opens as it is.\n");
        assertThat(Run.of("diff", "--accept=opens", saved(ID), renamed).success())
                .isEqualTo(run.out());
    }

    @Test
    void reportsAnAdditionThatMigrates() throws IOException {
        String added = saved(ID, Component.of("email", new Desc.OptionalOf(Scalar.STRING)));
        assertThat(Run.of("diff", "--accept=opens", saved(ID), added).exitCode())
                .isEqualTo(1);
        assertThat(Run.of("diff", "--accept=migrates", saved(ID), added).success())
                .contains("email")
                .endsWith("but migrates.\n");
    }

    @Test
    void reportsAChangeThatDoesNotMigrate() throws IOException {
        Run run = Run.of("diff", "--accept=migrates", saved(ID), saved(Component.of("id", Scalar.UUID)));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("id", "UUID").endsWith("neither opens nor migrates.\n");
    }

    @Test
    void losslessAcceptsOnlyRemovalsThatAreListed() throws IOException {
        String old = saved(ID, Component.of("email", Scalar.STRING));
        Constructor listing = new Constructor("User", List.of(ID), List.of(), List.of("email"));
        Run unlisted = Run.of("diff", "--accept=lossless", old, saved(ID));

        assertThat(unlisted.exitCode()).isEqualTo(1);
        assertThat(unlisted.out()).contains("User.email: component removed").endsWith("migrates with loss.\n");
        assertThat(Run.of("diff", "--accept=migrates", old, saved(ID)).success())
                .isEqualTo(unlisted.out());
        assertThat(Run.of(
                                "diff",
                                "--accept=lossless",
                                old,
                                file(schema(Definition.Kind.RECORD, listing).toBytes()))
                        .success())
                .endsWith("but migrates.\n");
    }

    @Test
    void saysWhenARefusedChangeSparesSomeValues() throws IOException {
        Constructor a = Constructor.of("A");
        Run run = Run.of(
                "diff",
                "--accept=migrates",
                file(schema(Definition.Kind.SEALED, a, Constructor.of("B")).toBytes()),
                file(schema(Definition.Kind.SEALED, a, Constructor.of("B", ID)).toBytes()));

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("Choice.B.id", "only the values that hold no refused difference migrate");
    }

    @Test
    void refusesAChangeThatNoValueSurvives() throws IOException {
        Constructor leaf = Constructor.of("Leaf");
        Constructor tip = Constructor.of("Tip");
        Constructor node = Constructor.of("Node", Component.of("next", new Desc.Ref(0)));
        Desc inner = new Desc.Ref(0);
        for (Definition.Kind kind : List.of(Definition.Kind.SEALED, Definition.Kind.ENUM)) {
            assertThat(migrates(schema(kind, leaf), schema(kind, tip))).isFalse();
            assertThat(migrates(holding(inner, kind, leaf), holding(inner, kind, tip)))
                    .isFalse();
            assertThat(migrates(holding(inner, kind, leaf), holding(new Desc.OptionalOf(inner), kind, tip)))
                    .isFalse();
        }
        // Every chain of nodes ends in a leaf.
        assertThat(migrates(schema(Definition.Kind.SEALED, leaf, node), schema(Definition.Kind.SEALED, tip, node)))
                .isFalse();
    }

    @Test
    void acceptsAChangeThatSomeValueSurvives() throws IOException {
        Constructor a = Constructor.of("A");
        Constructor b = Constructor.of("B");
        Constructor renamed = new Constructor("C", List.of(), List.of("B"), List.of());
        for (Definition.Kind kind : List.of(Definition.Kind.SEALED, Definition.Kind.ENUM)) {
            assertThat(migrates(schema(kind, a, b), schema(kind, b))).isTrue();
            assertThat(migrates(schema(kind, a, b), schema(kind, renamed))).isTrue();
            assertThat(migrates(schema(kind, a, renamed), schema(kind, b))).isTrue();
            for (Desc empty : List.of(new Desc.OptionalOf(new Desc.Ref(0)), new Desc.ListOf(new Desc.Ref(0)))) {
                assertThat(migrates(holding(empty, kind, a), holding(empty, kind, b)))
                        .isTrue();
            }
        }
    }

    private static Schema schema(Definition.Kind kind, Constructor... constructors) {
        return Schema.of(new Definition(kind, "Choice", List.of(constructors)));
    }

    /** A record with one component, in whose type definition 0 is the choice. */
    private static Schema holding(Desc component, Definition.Kind kind, Constructor constructor) {
        return Schema.of(
                new Desc.Ref(1),
                List.of(
                        new Definition(kind, "Choice", List.of(constructor)),
                        Definition.ofRecord("Holder", ID, Component.of("choice", component))));
    }

    private boolean migrates(Schema old, Schema current) throws IOException {
        Run run = Run.of("diff", "--accept", "migrates", file(old.toBytes()), file(current.toBytes()));
        assertThat(run.exitCode()).as(run.err()).isEqualTo(run.out().contains("no stored value migrates") ? 1 : 0);
        return run.exitCode() == 0;
    }

    @Test
    void comparesABareFileByStructure() throws IOException {
        String bare = file(Samples.tree(Header.BARE));
        String named = file(Samples.tree(Header.NAMED));
        assertThat(Run.of("diff", bare, named).success()).contains("the same");
        assertThat(Run.of("diff", named, bare).success()).contains("the same");
        assertThat(Run.of("diff", bare, saved(ID)).out()).contains("no names", "neither opens nor migrates");
    }

    @Test
    void keepsExitCodeOneForDifferences() throws IOException {
        String empty = file(new byte[0]);
        assertThat(Run.of("diff", saved(ID), empty).failure(2)).contains(empty, "it is empty");
    }

    @Test
    void escapesNames() throws IOException {
        assertThat(Run.of("diff", saved(ID), saved(ID, Component.of("\033[2J", Scalar.INT)))
                        .out())
                .contains("\\u001b[2J")
                .doesNotContain("\033");
    }
}
