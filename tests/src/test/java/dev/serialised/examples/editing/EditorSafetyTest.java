package dev.serialised.examples.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.ArrayEditor;
import dev.serialised.examples.editing.Editable.Point;
import dev.serialised.examples.editing.Editable.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An editor cannot make a value invalid, or change it after the edit. */
class EditorSafetyTest {
    private final BoardPointer board = BoardSerialiser.serialise(Editable.board());

    @Test
    void everyEditorStopsWhenTheEditEnds(@TempDir Path directory) throws IOException {
        List<Runnable> uses = new ArrayList<>();
        Path file = Files.write(directory.resolve("board"), board.toBytes());

        BoardPointer copy = BoardEditor.edit(board, e -> uses.addAll(usesOf(e)));
        BoardEditor.editInPlace(file, e -> uses.addAll(usesOf(e)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoardEditor.editInPlace(board.toBytes(), e -> {
                    uses.addAll(usesOf(e));
                    throw new IllegalArgumentException();
                }));

        assertThat(uses)
                .isNotEmpty()
                .allSatisfy(use -> assertThatIllegalStateException()
                        .isThrownBy(use::run)
                        .withMessageContaining("only inside the edit"));
        assertThat(copy).isEqualTo(board);
        assertThat(file).hasBinaryContent(board.toBytes());
    }

    @Test
    void noEditorWorksOnAnotherThread() {
        BoardPointer copy = BoardEditor.edit(board, e -> {
            for (Runnable use : usesOf(e)) {
                assertThatThrownBy(CompletableFuture.runAsync(use, task -> new Thread(task).start())::join)
                        .hasCauseInstanceOf(IllegalStateException.class);
            }
        });

        assertThat(copy).isEqualTo(board);
    }

    @Test
    void keysArePointersAndCollectionsKeepTheirShape() {
        BoardPointer copy = BoardEditor.edit(board, e -> {
            assertThat(List.<Object>copyOf(e.walls())).hasOnlyElementsOfType(PointPointer.class);
            assertThat(List.<Object>copyOf(e.moves().keySet())).hasOnlyElementsOfType(PointPointer.class);
            assertThatThrownBy(() -> e.moves().clear()).isInstanceOf(UnsupportedOperationException.class);
            assertThatThrownBy(() -> e.path().remove(0)).isInstanceOf(UnsupportedOperationException.class);
            assertThatThrownBy(() -> e.path().set(0, e.start())).isInstanceOf(UnsupportedOperationException.class);
        });

        assertThat(copy).isEqualTo(board);
    }

    @Test
    void theEditorOfARemovedOptionalStops() {
        BoardPointer copy = BoardEditor.edit(board, e -> {
            List<PointEditor> removed =
                    List.of(e.goal().orElseThrow(), e.start(), e.slot().point().orElseThrow());
            e.setGoal(Optional.empty());
            e.setStart(null);
            e.setSlot(new Slot(Optional.empty()));

            assertThat(removed)
                    .allSatisfy(point -> assertThatIllegalStateException().isThrownBy(() -> point.setX(5)));
        });

        copy.validate();
        assertThat(copy.goal()).isEmpty();
    }

    /** Reads and writes through editors that are all made now. */
    private static List<Runnable> usesOf(BoardEditor board) {
        LabelEditor label = board.label();
        List<PointEditor> path = board.path();
        PointEditor move = board.moves().get(PointSerialiser.serialise(new Point(1, 1)));
        PointEditor goal = board.goal().orElseThrow();
        var pair = board.pair();
        ArrayEditor.OfInt scores = board.scores();
        TreeEditor.Node node = (TreeEditor.Node) board.tree();
        return List.of(
                () -> board.setStart(null),
                board::label,
                label::text,
                () -> label.setSize(9),
                () -> path.get(0).setX(9),
                () -> move.setX(9),
                () -> goal.setX(9),
                () -> pair.setFirst(new Point(9, 9)),
                pair::second,
                () -> scores.set(0, 9),
                () -> scores.get(0),
                () -> node.setValue((byte) 9),
                node::left);
    }
}
