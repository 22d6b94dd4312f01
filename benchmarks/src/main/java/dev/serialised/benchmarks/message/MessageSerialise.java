package dev.serialised.benchmarks.message;

import dev.serialised.Header;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoMediaContent;

/** From the heap to a new array. Protobuf starts from the records, or from its own message, which remembers its size. */
public class MessageSerialise extends MessageWorkload {
    private final ProtoMediaContent proto = ProtoMessages.of(records);
    private final HandWriter hand = new HandWriter();

    @Benchmark
    public byte[] toBytes() {
        return MediaContentSerialiser.toBytes(records, Header.FINGERPRINT);
    }

    @Benchmark
    public byte[] byHand() {
        return hand.write(records);
    }

    /** Unlike the others, this reuses the caller's array. */
    @Benchmark
    public byte[] writeInto() {
        MediaContentSerialiser.CODEC.writeInto(records, Header.FINGERPRINT, bytes, 0);
        return bytes;
    }

    @Benchmark
    public byte[] rawCopy() {
        return Arrays.copyOf(bytes, bytes.length);
    }

    @Benchmark
    public byte[] flatBuffers() {
        return flat.write(records);
    }

    @Benchmark
    public byte[] protobuf() {
        return proto.toByteArray();
    }

    @Benchmark
    public byte[] protobufRecords() {
        return ProtoMessages.of(records).toByteArray();
    }

    @Benchmark
    public byte[] kryo() {
        return codec.write(records);
    }

    @Benchmark
    public byte[] fory() {
        return codec.write(records);
    }
}
