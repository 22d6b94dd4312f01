package dev.serialised.log;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codecs;
import dev.serialised.Header;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stored samples never change. */
class FormatTest {
    @TempDir
    Path directory;

    @Test
    void theSampleOpensAndIsWrittenAgain() throws IOException {
        assertThat(Events.in(Sample.FILE)).isEqualTo(Events.events(Sample.VALUES));

        Path file = directory.resolve("log");
        Events.append(file, Events.OLD, Events::old, 2);
        Events.append(file, Events.NEW, Events::event, 2);
        Events.append(file, Events.OLD, Events::old, 1);
        assertThat(file).hasSameBinaryContentAs(Sample.FILE);
    }

    @Test
    void theSampleIsAsTheSpecificationSays() throws IOException {
        byte[] old = Events.OLD.schema().toBytes();
        byte[] current = Events.NEW.schema().toBytes();
        ByteBuffer file = ByteBuffer.allocate(Sample.bytes().length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("SRLG\1".getBytes(US_ASCII));
        putFrame(file, 0, old);
        for (long id = 0; id < Sample.VALUES; id++) {
            if (id == 2) {
                putFrame(file, 0, current);
            }
            boolean isNew = id == 2 || id == 3;
            byte[] message = isNew
                    ? Events.NEW.toBytes(Events.event(id), Header.FINGERPRINT)
                    : Events.OLD.toBytes(Events.old(id), Header.FINGERPRINT);
            putFrame(file, crc(isNew ? current : old), Arrays.copyOfRange(message, 26, message.length));
        }
        assertThat(file.array()).isEqualTo(Sample.bytes());
    }

    @Test
    void theExampleInTheSpecificationIsASample() throws IOException {
        Path sample = Sample.FILE.resolveSibling("strings.bin");
        String hex = Pattern.compile("(?m)^ *\\d+  ((?:[0-9a-f]{2} )+)")
                .matcher(Files.readString(Path.of("../docs/log.md")))
                .results()
                .map(line -> line.group(1).replace(" ", ""))
                .collect(Collectors.joining());
        assertThat(sample).hasBinaryContent(HexFormat.of().parseHex(hex));
        try (ValueLog<String, String> log = ValueLog.read(sample, Codecs.STRING)) {
            assertThat(log).containsExactly("hi", "");
        }
    }

    private static void putFrame(ByteBuffer file, int key, byte[] body) {
        int start = file.position();
        int length = body.length + 12;
        byte[] place = ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(start)
                .putInt(length)
                .array();
        file.putInt(length).putInt(crc(place) ^ key).put(body);
        byte[] checked = new byte[length - 4];
        file.get(start, checked);
        file.putInt(crc(checked));
    }

    private static int crc(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
