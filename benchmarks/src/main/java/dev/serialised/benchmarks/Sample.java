package dev.serialised.benchmarks;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;
import java.util.function.ToLongFunction;

/**
 * A type with a value, and one scan written twice.
 *
 * @param heapScan reads the records
 * @param scanInPlace reads the same through pointers
 */
public record Sample<T, P extends Pointer<T>>(
        Class<T> type, Codec<T, P> codec, T records, ToLongFunction<T> heapScan, ToLongFunction<P> scanInPlace) {

    public Encoded<T, P> encodedBy(Contender contender) {
        RecordCodec<T> theirs = RecordCodec.of(contender, codec, Header.NAMED, type);
        return new Encoded<>(this, theirs, theirs.write(records));
    }

    /** A sample in one contender's encoding, and the work that is done on it. */
    public static final class Encoded<T, P extends Pointer<T>> {
        private final Sample<T, P> sample;
        private final RecordCodec<T> codec;
        private final byte[] bytes;

        private Encoded(Sample<T, P> sample, RecordCodec<T> codec, byte[] bytes) {
            this.sample = sample;
            this.codec = codec;
            this.bytes = bytes;
        }

        public int size() {
            return bytes.length;
        }

        public byte[] write() {
            return codec.write(sample.records);
        }

        public T read() {
            return codec.read(bytes);
        }

        public long scanRecords() {
            return sample.heapScan.applyAsLong(sample.records);
        }

        public long readAndScan() {
            return sample.heapScan.applyAsLong(read());
        }

        /** For our encoding only, as are the methods below. */
        public P open() {
            return sample.codec.from(bytes);
        }

        public long scanInPlace() {
            return sample.scanInPlace.applyAsLong(open());
        }

        public void validate() {
            open().validate();
        }
    }
}
