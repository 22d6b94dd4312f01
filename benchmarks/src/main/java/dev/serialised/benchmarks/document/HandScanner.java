package dev.serialised.benchmarks.document;

import dev.serialised.buffer.Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Scans the document's plain bytes by hand, to show what generated code could still gain. It checks the header, every
 * size, end and length that it uses, and the text, as that does. Unlike it, it reads only arrays, and makes no pointers.
 */
final class HandScanner {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private HandScanner() {}

    static long scan(byte[] bytes) {
        int sizes = bytes.length - (int) CataloguePointer.from(bytes).byteSize();
        int events = sizes + 80;
        int performances = skip(bytes, sizes, events, bytes.length);
        return events(bytes, events, performances)
                + performances(bytes, performances, skip(bytes, sizes + 8, performances, bytes.length));
    }

    private static long events(byte[] bytes, int start, int end) {
        long sum = 0;
        int table = table(bytes, start, end);
        for (int entry = table, from = start; entry != end; entry += Long.BYTES) {
            int to = end(bytes, entry, start, from + 64, table);
            int id = skip(bytes, from, from + 56, to - Long.BYTES);
            int nameEnd = skip(bytes, from + 8, id + Long.BYTES, to);
            int topics = nameEnd;
            for (int size = 16; size < 48; size += Long.BYTES) {
                topics = skip(bytes, from + size, topics, to);
            }
            int subTopics = skip(bytes, from + 48, topics, to);
            sum += word(bytes, id)
                    + textLength(bytes, id + Long.BYTES, nameEnd)
                    + countLongs(subTopics - topics)
                    + countLongs(to - subTopics);
            from = to;
        }
        return sum;
    }

    private static long performances(byte[] bytes, int start, int end) {
        long sum = 0;
        int table = table(bytes, start, end);
        for (int entry = table, from = start; entry != end; entry += Long.BYTES) {
            int to = end(bytes, entry, start, from + 64, table);
            sum += performance(bytes, from, to);
            from = to;
        }
        return sum;
    }

    private static long performance(byte[] bytes, int start, int end) {
        int venueEnd = skip(bytes, start, start + 64, end);
        long sum = word(bytes, start + 40)
                + word(bytes, start + 48)
                + word(bytes, start + 56)
                + textLength(bytes, start + 64, venueEnd);
        int prices = venueEnd;
        for (int size = 8; size < 32; size += Long.BYTES) {
            prices = skip(bytes, start + size, prices, end);
        }
        int categories = skip(bytes, start + 32, prices, end);
        require((categories - prices) % 24 == 0);
        for (int price = prices; price != categories; price += 24) {
            sum += word(bytes, price) + word(bytes, price + 8) + word(bytes, price + 16);
        }
        int table = table(bytes, categories, end);
        for (int entry = table, from = categories; entry != end; entry += Long.BYTES) {
            int to = end(bytes, entry, categories, from + Long.BYTES, table);
            sum += word(bytes, from) + areas(bytes, from + Long.BYTES, to);
            from = to;
        }
        return sum;
    }

    private static long areas(byte[] bytes, int start, int end) {
        long sum = 0;
        int table = table(bytes, start, end);
        for (int entry = table, from = start; entry != end; entry += Long.BYTES) {
            int to = end(bytes, entry, start, from + Long.BYTES, table);
            sum += word(bytes, from) + countLongs(to - from - Long.BYTES);
            from = to;
        }
        return sum;
    }

    private static int table(byte[] bytes, int start, int end) {
        if (start == end) {
            return end;
        }
        require(end - start >= Long.BYTES);
        int table = skip(bytes, end - Long.BYTES, start, end - Long.BYTES);
        require(((end - table) & (Long.BYTES - 1)) == 0);
        return table;
    }

    private static int end(byte[] bytes, int entry, int start, int least, int table) {
        int end = skip(bytes, entry, start, table);
        require(end >= least);
        return end;
    }

    private static int skip(byte[] bytes, int sizeAt, int from, int limit) {
        long size = word(bytes, sizeAt);
        require(Long.compareUnsigned(size, limit - from) <= 0);
        return from + (int) size;
    }

    private static int countLongs(int length) {
        require((length & (Long.BYTES - 1)) == 0);
        return length >>> 3;
    }

    private static int textLength(byte[] bytes, int from, int to) {
        return Bytes.of(bytes).getString(from, to).length();
    }

    private static long word(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    private static void require(boolean isValid) {
        if (!isValid) {
            throw new IllegalArgumentException("malformed");
        }
    }
}
