package dev.serialised.header;

import dev.serialised.buffer.Bytes;
import dev.serialised.evolution.Plan;
import dev.serialised.schema.Schema;
import dev.serialised.spi.Form;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The plans for the versions that one type has met, as many as fit a bound. Thread-safe. */
final class Plans {
    private static final int MOST_PLANS = 1024;

    /** In bytes of saved schemas. They take about ten times as much of the heap. */
    private static final int MOST_WEIGHT = 4 << 20;

    private static final int WEIGHT_OF_A_PAIR = 24;

    private record Entry(Object key, long weight) {}

    /** Equal schemas may differ in earlier names and defaults, and a caller passes the same one with every message. */
    private record BySchema(Schema schema) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof BySchema that && schema == that.schema;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(schema);
        }
    }

    /** A {@code NAMED} header, but for the length of its body. */
    private record ByHeader(Bytes bytes, int lengthAt, int length, int hash) {
        static ByHeader of(StoredHeader header) {
            Bytes bytes = header.bytes();
            CRC32C checksum = new CRC32C();
            checksum.update(bytes.slice(bytes.start() + header.lengthAt() + Long.BYTES, header.bodyStart()));
            return new ByHeader(bytes, header.lengthAt(), header.length(), (int) checksum.getValue());
        }

        ByHeader copy() {
            return new ByHeader(Bytes.of(bytes.toArray(bytes.start(), bytes.start() + length)), lengthAt, length, hash);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ByHeader that
                    && lengthAt == that.lengthAt
                    && length == that.length
                    && agrees(that, 0, lengthAt)
                    && agrees(that, lengthAt + Long.BYTES, length);
        }

        private boolean agrees(ByHeader that, int from, int to) {
            long ours = bytes.start();
            long theirs = that.bytes.start();
            return bytes.compare(ours + from, ours + to, that.bytes, theirs + from, theirs + to) == 0;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final Map<Object, Plan> plans = new ConcurrentHashMap<>();
    private final Deque<Entry> oldestFirst = new ArrayDeque<>();
    private long weight;

    Plan of(Schema stored, Form<?, ?> reader) {
        BySchema key = new BySchema(stored);
        Plan known = plans.get(key);
        return known != null ? known : keep(key, Plan.between(stored, reader));
    }

    Plan ofNamed(StoredHeader header, Form<?, ?> reader) {
        ByHeader key = ByHeader.of(header);
        Plan known = plans.get(key);
        if (known != null) {
            return known;
        }
        // Parsed from the copy, so that a caller who changes the bytes meanwhile cannot spoil another's plan.
        ByHeader copy = key.copy();
        return keep(copy, Plan.between(HeaderParser.parse(copy.bytes()).schema(List.of()), reader));
    }

    private synchronized Plan keep(Object key, Plan plan) {
        if (plans.putIfAbsent(key, plan) == null) {
            oldestFirst.add(new Entry(key, plan.stored().toBytes().length + (long) WEIGHT_OF_A_PAIR * plan.size()));
            weight += oldestFirst.getLast().weight();
        }
        while (oldestFirst.size() > MOST_PLANS || (weight > MOST_WEIGHT && oldestFirst.size() > 1)) {
            Entry oldest = oldestFirst.remove();
            plans.remove(oldest.key());
            weight -= oldest.weight();
        }
        return plan;
    }
}
