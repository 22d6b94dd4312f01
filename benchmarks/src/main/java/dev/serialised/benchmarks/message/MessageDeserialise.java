package dev.serialised.benchmarks.message;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import peers.proto.ProtoMediaContent;

/** From bytes to the heap. */
public class MessageDeserialise extends MessageWorkload {
    @Benchmark
    public MediaContent deserialise() {
        return MediaContentPointer.from(bytes).deserialise();
    }

    @Benchmark
    public MediaContent flatBuffers() {
        return flat.read(bytes);
    }

    @Benchmark
    public ProtoMediaContent protobuf() throws IOException {
        return ProtoMediaContent.parseFrom(bytes);
    }

    @Benchmark
    public MediaContent protobufRecords() throws IOException {
        return ProtoMessages.records(ProtoMediaContent.parseFrom(bytes));
    }

    @Benchmark
    public MediaContent kryo() {
        return codec.read(bytes);
    }

    @Benchmark
    public MediaContent fory() {
        return codec.read(bytes);
    }
}
