package dev.serialised.examples.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Formerly;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Mapped;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.examples.editing.Editable.Label;
import dev.serialised.examples.editing.Editable.Leaf;
import dev.serialised.examples.editing.Editable.Node;
import dev.serialised.examples.editing.Editable.Point;
import dev.serialised.examples.layouts.Layouts;
import dev.serialised.examples.layouts.PlainOnly;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an edit works on: a copy, an array, a buffer or a file. */
class TargetsTest {
    enum OldMode {
        OFF
    }

    enum Mode {
        OFF,
        ON
    }

    @Serialised(name = "OldSwitch")
    record OldSwitch(OldMode mode) {}

    @Serialised(name = "Switch", editable = true)
    record Switch(Mode mode) {}

    @Serialised(name = "Renamed", editable = true)
    record Renamed(@Formerly("x") int across, @Formerly("y") int down) {}

    private static final Label BEFORE = new Label("text", 1, "font");
    private static final Label AFTER = new Label("text", 2, "font");
    private static final Consumer<LabelEditor> GROW = label -> label.setSize(label.size() + 1);

    @TempDir
    Path directory;

    @Test
    void aCopyLeavesTheOriginalAlone() throws IOException {
        Path file = Files.write(directory.resolve("label"), LabelSerialiser.toBytes(BEFORE));
        LabelPointer edited;

        try (Mapped<LabelPointer> mapped = LabelPointer.map(file)) {
            edited = LabelEditor.edit(mapped.root(), GROW);
        }

        assertThat(edited.deserialise()).isEqualTo(AFTER);
        assertThat(file).hasBinaryContent(LabelSerialiser.toBytes(BEFORE));
    }

    @Test
    void aCopyOfAFlattenedRecordStandsAlone() {
        BoardPointer board = BoardSerialiser.serialise(Editable.board());

        assertThat(LabelEditor.edit(board.label(), GROW).toBytes()).isEqualTo(LabelSerialiser.toBytes(AFTER));
        assertThat(board.label().size()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void anArrayAndAFileUnderEachHeader(Header header) throws IOException {
        Layouts.assumeAllows(TreeSerialiser.CODEC, header);
        byte[] bytes = TreeSerialiser.toBytes(new Node(new Leaf(), (byte) 1, new Leaf()), header);
        Path file = Files.write(directory.resolve("tree"), bytes);

        TreeEditor.editInPlace(bytes, SettersTest::increment);
        TreeEditor.editInPlace(file, SettersTest::increment);

        assertThat(bytes).isEqualTo(TreeSerialiser.toBytes(new Node(new Leaf(), (byte) 2, new Leaf()), header));
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void aBufferKeepsItsPositionLimitAndOrder() {
        byte[] bytes = LabelSerialiser.toBytes(BEFORE);
        int capacity = bytes.length + 9;
        for (ByteBuffer buffer : List.of(
                ByteBuffer.allocate(capacity),
                ByteBuffer.allocate(capacity + 2).position(2).slice(),
                ByteBuffer.allocateDirect(capacity))) {
            buffer.put(5, bytes).position(5).limit(5 + bytes.length);

            LabelEditor.editInPlace(buffer, GROW);

            assertThat(buffer).isEqualTo(ByteBuffer.wrap(LabelSerialiser.toBytes(AFTER)));
            assertThat(buffer.position()).isEqualTo(5);
            assertThat(buffer.order()).isEqualTo(ByteOrder.BIG_ENDIAN);
        }
        assertThatThrownBy(() -> LabelEditor.editInPlace(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), GROW))
                .isInstanceOf(ReadOnlyBufferException.class);
    }

    @Test
    void anExceptionLeavesTheChangesMadeBeforeIt() throws IOException {
        Path file = Files.write(directory.resolve("label"), LabelSerialiser.toBytes(BEFORE));
        RuntimeException thrown = new IllegalStateException("half way");

        assertThatThrownBy(() -> LabelEditor.editInPlace(file, GROW.andThen(label -> {
                    throw thrown;
                })))
                .isSameAs(thrown);
        assertThat(file).hasBinaryContent(LabelSerialiser.toBytes(AFTER));
    }

    @Test
    void aMissingFileIsNotCreated() {
        Path file = directory.resolve("missing");

        assertThatThrownBy(() -> LabelEditor.editInPlace(file, GROW)).isInstanceOf(NoSuchFileException.class);
        assertThat(file).doesNotExist();
    }

    @Test
    @PlainOnly
    void anotherTypeAndDamagedBytesAreRefusedUntouched() {
        byte[] whole = LabelSerialiser.toBytes(BEFORE);
        byte[] oversized = whole.clone();
        oversized[whole.length - (int) LabelPointer.from(whole).byteSize()] = 100;
        byte[] untouched = oversized.clone();

        assertThatThrownBy(() -> LabelEditor.editInPlace(PointSerialiser.toBytes(new Point(1, 2)), GROW))
                .isInstanceOf(SchemaMismatchException.class);
        assertThatThrownBy(() -> LabelEditor.editInPlace(Arrays.copyOf(whole, whole.length - 1), GROW))
                .isInstanceOf(MalformedDataException.class);
        assertThatThrownBy(() -> LabelEditor.editInPlace(oversized, label -> label.setSize(2)))
                .isInstanceOf(MalformedDataException.class);
        assertThat(oversized).isEqualTo(untouched);
    }

    @Test
    void anOlderHeaderIsRefusedUntilItIsMigrated() throws IOException {
        byte[] old = OldSwitchSerialiser.toBytes(new OldSwitch(OldMode.OFF));
        Path file = Files.write(directory.resolve("switch"), old);
        Consumer<SwitchEditor> on = e -> e.setMode(Mode.ON);

        assertThatThrownBy(() -> SwitchEditor.editInPlace(old, on))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("Migrate it first");
        assertThatThrownBy(() -> SwitchEditor.editInPlace(file, on)).isInstanceOf(SchemaMismatchException.class);
        assertThat(SwitchEditor.edit(SwitchPointer.from(old), on).toBytes())
                .isEqualTo(SwitchSerialiser.toBytes(new Switch(Mode.ON)));

        SwitchSerialiser.migrate(file, file);
        SwitchEditor.editInPlace(file, on);

        assertThat(SwitchPointer.read(file).mode()).isEqualTo(Mode.ON);
    }

    @Test
    void anOlderHeaderThatDiffersInNamesOnlyIsKept() {
        byte[] old = PointSerialiser.toBytes(new Point(1, 2));

        RenamedEditor.editInPlace(old, e -> e.setDown(3));

        assertThat(old).isEqualTo(PointSerialiser.toBytes(new Point(1, 3)));
    }
}
