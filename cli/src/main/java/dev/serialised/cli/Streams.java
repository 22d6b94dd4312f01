package dev.serialised.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a command reads and writes.
 *
 * @param colour whether {@code out} is a terminal that wants colour
 * @param progress whether {@code err} is a terminal
 */
record Streams(InputStream in, Writer out, PrintWriter err, boolean colour, boolean progress) {
    private static final int BUFFER_CHARS = 1 << 16;

    static Streams standard() {
        // Not System.out, which hides a closed pipe and a full disk.
        Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
        boolean colourWanted =
                Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
                        && !"dumb".equals(System.getenv("TERM"));
        return new Streams(
                System.in,
                new BufferedWriter(out, BUFFER_CHARS),
                new PrintWriter(System.err, false, UTF_8),
                colourWanted && isTerminal(1),
                isTerminal(2));
    }

    /** Writes one line on standard error. */
    void report(String message) {
        err.print("serialised: " + Escapes.forTerminal(message) + "\n");
        err.flush();
    }

    /** Java gives no error number, only a message in the user's language, so this breaks a pipe to learn the words. */
    static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (message.equals(broken.getMessage())) {
                return true;
            }
        }
        return message.contains("pipe");
    }

    /** Linux tells each descriptor apart. Elsewhere, Java says only whether input and output are both terminals. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return isTerminal(System.console());
        }
    }

    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true; // Until then, a console existed only on a terminal.
        }
    }
}
