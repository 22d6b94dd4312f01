package dev.serialised.benchmarks.message;

import dev.serialised.Header;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.RecordCodec;
import dev.serialised.benchmarks.Workload;

/** The message in the contender's encoding. Ours has a fingerprint header, which every opening checks. */
public abstract class MessageWorkload extends Workload {
    final MediaContent records = MediaContent.sample();
    final FlatMessages flat = new FlatMessages();
    RecordCodec<MediaContent> codec;
    byte[] bytes;

    @Initializer
    @Override
    public long prepare(Contender contender) {
        codec = RecordCodec.of(contender, MediaContentSerialiser.CODEC, Header.FINGERPRINT, MediaContent.class);
        bytes = switch (contender) {
            case FLAT_BUFFERS -> flat.write(records);
            case PROTOBUF -> ProtoMessages.of(records).toByteArray();
            default -> codec.write(records);
        };
        return bytes.length;
    }
}
