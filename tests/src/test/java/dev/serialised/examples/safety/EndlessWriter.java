package dev.serialised.examples.safety;

import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** A process that stops for ever in the middle of replacing a file, once it has said so. */
final class EndlessWriter {
    private EndlessWriter() {}

    public static void main(String[] files) throws IOException {
        Serialising<Tree> stuck = () -> {
            System.out.println("half written");
            while (true) {
                LockSupport.park();
            }
        };
        TreeSerialiser.run(TreeSerialiser.node(Trees.ofOnes(50_000), (byte) 1, stuck), Path.of(files[0]));
    }
}
