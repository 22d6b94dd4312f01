package dev.serialised.log;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Output;
import dev.serialised.log.frames.FrameReader;
import dev.serialised.log.frames.Frames;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Copies a log's sound frames. Each is sealed again, since its mark depends on its position. */
final class Salvaging {
    private final FrameReader source;
    private final Frames frames = new Frames();
    private final Set<Integer> storedKeys = new HashSet<>();
    private final List<Salvage.Gap> gaps = new ArrayList<>();

    private Salvaging(FrameReader source) {
        this.source = source;
    }

    static Salvage run(Path from, Path to, Schema[] known) throws IOException {
        try (LogFile file = new LogFile(from, false)) {
            if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(
                        to.toString(), null, "it exists, and salvage writes only a new file");
            }
            Salvaging salvaging = new Salvaging(new FrameReader(file));
            for (Schema schema : known) {
                salvaging.source.assume(schema);
            }
            Output.toFile(to, salvaging::copyAll);
            return new Salvage(salvaging.source.count(), salvaging.gaps);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private void copyAll(Output out) {
        out.putBytes(Frames.signature());
        try {
            while (nextSoundValue()) {
                if (storedKeys.add(source.key())) {
                    put(out, Appender.frameOf(source.schema()).toArray(), Frames.SCHEMA_KEY);
                }
                put(out, source.frame(), source.key());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (source.end() < source.size()) {
            gaps.add(new Salvage.Gap(source.count(), source.end(), source.size() - source.end()));
        }
    }

    private boolean nextSoundValue() throws IOException {
        while (true) {
            try {
                return source.next();
            } catch (DamagedLogException | MalformedDataException damage) {
                long start = source.end();
                // One sound frame shows that a file with a wrong signature is a log.
                if (!source.skipDamage() && start == 0) {
                    throw damage;
                }
                gaps.add(new Salvage.Gap(source.count(), start, Math.max(0, source.end() - start)));
            }
        }
    }

    private void put(Output out, byte[] frame, int key) {
        frames.seal(frame, 0, frame.length, out.position(), key);
        out.putBytes(frame);
    }
}
