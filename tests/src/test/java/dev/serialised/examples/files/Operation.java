package dev.serialised.examples.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codecs;
import dev.serialised.Mapped;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import dev.serialised.generic.GenericPointer;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Every way to read or replace a file. */
enum Operation {
    READ,
    MAP,
    GENERIC_READ,
    GENERIC_MAP,
    LOAD_SCHEMA,
    WRITE_TO,
    RUN,
    RUN_WITH_A_SPILL,
    MIGRATE,
    SAVE_SCHEMA;

    static final Tree TREE = new Tree.Node(new Tree.Leaf(), (byte) 7, new Tree.Leaf());

    private static final Schema SCHEMA = TreeSerialiser.CODEC.schema();

    /** More elements than have their ends kept in memory. */
    private static final List<String> LONG_LIST = Collections.nCopies(300_000, "");

    static List<Operation> writes() {
        return List.of(WRITE_TO, RUN, RUN_WITH_A_SPILL, MIGRATE, SAVE_SCHEMA);
    }

    /** Creates the file that {@link #perform} starts from. */
    Path prepare(Path file) throws IOException {
        return Files.write(
                file,
                switch (this) {
                    case READ, MAP, GENERIC_READ, GENERIC_MAP -> TreeSerialiser.toBytes(TREE);
                    case LOAD_SCHEMA -> SCHEMA.toBytes();
                    case WRITE_TO, RUN, RUN_WITH_A_SPILL, MIGRATE, SAVE_SCHEMA -> Codecs.INT.toBytes(7);
                });
    }

    /** Does the work, and checks what was read. */
    void perform(Path file) throws IOException {
        switch (this) {
            case READ -> assertThat(TreePointer.read(file).deserialise()).isEqualTo(TREE);
            case MAP -> {
                try (Mapped<TreePointer> mapped = TreePointer.map(file)) {
                    assertThat(mapped.root().deserialise()).isEqualTo(TREE);
                }
            }
            case GENERIC_READ -> assertThat(GenericPointer.read(file).toBytes()).isEqualTo(result());
            case GENERIC_MAP -> {
                try (Mapped<GenericPointer> mapped = GenericPointer.map(file)) {
                    assertThat(mapped.root().toBytes()).isEqualTo(result());
                }
            }
            case LOAD_SCHEMA -> assertThat(Schema.load(file)).isEqualTo(SCHEMA);
            case WRITE_TO -> TreeSerialiser.serialise(TREE).writeTo(file);
            case RUN -> TreeSerialiser.run(Serialising.of(TREE), file);
            case RUN_WITH_A_SPILL -> Codecs.list(Codecs.STRING).run(Serialising.of(LONG_LIST), file);
            case MIGRATE -> Codecs.LONG.migrate(file, file);
            case SAVE_SCHEMA -> SCHEMA.save(file);
        }
    }

    /** What the file holds afterwards. */
    byte[] result() {
        return switch (this) {
            case READ, MAP, GENERIC_READ, GENERIC_MAP, WRITE_TO, RUN -> TreeSerialiser.toBytes(TREE);
            case RUN_WITH_A_SPILL -> Codecs.list(Codecs.STRING).toBytes(LONG_LIST);
            case MIGRATE -> Codecs.LONG.toBytes(7L);
            case LOAD_SCHEMA, SAVE_SCHEMA -> SCHEMA.toBytes();
        };
    }
}
