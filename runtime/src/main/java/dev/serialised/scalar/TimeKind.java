package dev.serialised.scalar;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.support.Text;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** The types of {@code java.time}. */
abstract class TimeKind<T extends Comparable<? super T>> extends ScalarKind<T> {
    private static final int SECONDS_AND_NANOS = Long.BYTES + Integer.BYTES;
    private static final int DATE_AND_TIME = 2 * Long.BYTES;
    private static final int NANOS_PER_SECOND = 1_000_000_000;
    private static final int SECONDS_PER_DAY = 86_400;

    private TimeKind(Class<T> type) {
        super(type);
    }

    /** Decodes, and leaves the ranges of its numbers to the JDK's checks. */
    abstract T decode(Bytes bytes, long start, long end);

    @Override
    public final T read(Bytes bytes, long start, long end) {
        try {
            return decode(bytes, start, end);
        } catch (DateTimeException invalid) {
            throw invalid(bytes, start, invalid);
        }
    }

    private MalformedDataException invalid(Bytes bytes, long start, DateTimeException cause) {
        String reason = Text.name(String.valueOf(cause.getMessage()));
        return bytes.malformed(start, "expected a valid " + type.getSimpleName() + ": " + reason);
    }

    @Override
    public int compare(T left, T right) {
        return left.compareTo(right);
    }

    /** By a {@code long}, and then by the {@code int} or {@code long} that follows it, if any. */
    @Override
    public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
        int order = Long.compare(bytes.getLong(start), other.getLong(otherStart));
        if (order != 0 || end - start == Long.BYTES) {
            return order;
        }
        return end - start == SECONDS_AND_NANOS
                ? Integer.compare(bytes.getInt(start + Long.BYTES), other.getInt(otherStart + Long.BYTES))
                : Long.compare(bytes.getLong(start + Long.BYTES), other.getLong(otherStart + Long.BYTES));
    }

    private static int nanos(Bytes bytes, long at) {
        int nanos = bytes.getInt(at);
        if (nanos < 0 || nanos >= NANOS_PER_SECOND) {
            throw bytes.malformed(at, "expected nanoseconds from 0 to 999999999, found " + nanos);
        }
        return nanos;
    }

    private static void putSeconds(Output out, long seconds, int nanos) {
        int index = out.claim(SECONDS_AND_NANOS);
        out.putLong(index, seconds);
        out.putInt(index + Long.BYTES, nanos);
    }

    static final class OfInstant extends TimeKind<Instant> {
        static final ScalarKind<Instant> KIND = new OfInstant();

        private OfInstant() {
            super(Instant.class);
        }

        @Override
        Instant decode(Bytes bytes, long start, long end) {
            return Instant.ofEpochSecond(bytes.getLong(start), nanos(bytes, start + Long.BYTES));
        }

        @Override
        public void write(Output out, Instant instant) {
            putSeconds(out, instant.getEpochSecond(), instant.getNano());
        }

        @Override
        Instant parse(String literal) {
            return Instant.parse(literal);
        }
    }

    static final class OfDuration extends TimeKind<Duration> {
        static final ScalarKind<Duration> KIND = new OfDuration();

        private OfDuration() {
            super(Duration.class);
        }

        @Override
        Duration decode(Bytes bytes, long start, long end) {
            return Duration.ofSeconds(bytes.getLong(start), nanos(bytes, start + Long.BYTES));
        }

        @Override
        public void write(Output out, Duration duration) {
            putSeconds(out, duration.toSeconds(), duration.toNanosPart());
        }

        @Override
        Duration parse(String literal) {
            return Duration.parse(literal);
        }
    }

    static final class OfLocalDate extends TimeKind<LocalDate> {
        static final ScalarKind<LocalDate> KIND = new OfLocalDate();

        private OfLocalDate() {
            super(LocalDate.class);
        }

        @Override
        LocalDate decode(Bytes bytes, long start, long end) {
            return LocalDate.ofEpochDay(bytes.getLong(start));
        }

        @Override
        public void write(Output out, LocalDate date) {
            out.putLong(date.toEpochDay());
        }

        @Override
        LocalDate parse(String literal) {
            return LocalDate.parse(literal);
        }
    }

    static final class OfLocalTime extends TimeKind<LocalTime> {
        static final ScalarKind<LocalTime> KIND = new OfLocalTime();

        private OfLocalTime() {
            super(LocalTime.class);
        }

        @Override
        LocalTime decode(Bytes bytes, long start, long end) {
            return LocalTime.ofNanoOfDay(bytes.getLong(start));
        }

        @Override
        public void write(Output out, LocalTime time) {
            out.putLong(time.toNanoOfDay());
        }

        @Override
        LocalTime parse(String literal) {
            return LocalTime.parse(literal);
        }
    }

    static final class OfLocalDateTime extends TimeKind<LocalDateTime> {
        static final ScalarKind<LocalDateTime> KIND = new OfLocalDateTime();

        private OfLocalDateTime() {
            super(LocalDateTime.class);
        }

        @Override
        LocalDateTime decode(Bytes bytes, long start, long end) {
            return at(bytes, start);
        }

        static LocalDateTime at(Bytes bytes, long start) {
            return LocalDate.ofEpochDay(bytes.getLong(start))
                    .atTime(LocalTime.ofNanoOfDay(bytes.getLong(start + Long.BYTES)));
        }

        @Override
        public void write(Output out, LocalDateTime moment) {
            out.putLong(moment.toLocalDate().toEpochDay());
            out.putLong(moment.toLocalTime().toNanoOfDay());
        }

        @Override
        LocalDateTime parse(String literal) {
            return LocalDateTime.parse(literal);
        }
    }

    /** Ordered by instant, and then by local date and time, as the JDK orders it. */
    static final class OfOffsetDateTime extends TimeKind<OffsetDateTime> {
        static final ScalarKind<OffsetDateTime> KIND = new OfOffsetDateTime();

        private OfOffsetDateTime() {
            super(OffsetDateTime.class);
        }

        @Override
        OffsetDateTime decode(Bytes bytes, long start, long end) {
            return OfLocalDateTime.at(bytes, start)
                    .atOffset(ZoneOffset.ofTotalSeconds(bytes.getInt(start + DATE_AND_TIME)));
        }

        @Override
        public void write(Output out, OffsetDateTime moment) {
            OfLocalDateTime.KIND.write(out, moment.toLocalDateTime());
            out.putInt(moment.getOffset().getTotalSeconds());
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            int order = Long.compare(epochSecond(bytes, start), epochSecond(other, otherStart));
            if (order == 0) {
                order = Long.compare(
                        bytes.getLong(start + Long.BYTES) % NANOS_PER_SECOND,
                        other.getLong(otherStart + Long.BYTES) % NANOS_PER_SECOND);
            }
            return order != 0 ? order : super.compare(bytes, start, end, other, otherStart, otherEnd);
        }

        private static long epochSecond(Bytes bytes, long at) {
            return bytes.getLong(at) * SECONDS_PER_DAY
                    + bytes.getLong(at + Long.BYTES) / NANOS_PER_SECOND
                    - bytes.getInt(at + DATE_AND_TIME);
        }

        @Override
        OffsetDateTime parse(String literal) {
            return OffsetDateTime.parse(literal);
        }
    }

    /** No offset is stored, so the bytes stay valid and in order when a zone's rules change. */
    static final class OfZonedDateTime extends TimeKind<ZonedDateTime> {
        static final ScalarKind<ZonedDateTime> KIND = new OfZonedDateTime();

        private OfZonedDateTime() {
            super(ZonedDateTime.class);
        }

        @Override
        ZonedDateTime decode(Bytes bytes, long start, long end) {
            String id = bytes.getString(zoneStart(bytes, start, end), end);
            ZoneId zone = ZoneId.of(id);
            if (!zone.getId().equals(id)) {
                throw new DateTimeException("the zone " + id + " must be spelt " + zone.getId());
            }
            return Instant.ofEpochSecond(bytes.getLong(start), nanos(bytes, start + Long.BYTES))
                    .atZone(zone);
        }

        private static long zoneStart(Bytes bytes, long start, long end) {
            bytes.room(start, end, SECONDS_AND_NANOS + 1);
            return start + SECONDS_AND_NANOS;
        }

        @Override
        public void write(Output out, ZonedDateTime moment) {
            putSeconds(out, moment.toEpochSecond(), moment.getNano());
            out.putString(moment.getZone().getId());
        }

        @Override
        public int compare(ZonedDateTime left, ZonedDateTime right) {
            int order = left.toInstant().compareTo(right.toInstant());
            return order != 0
                    ? order
                    : left.getZone().getId().compareTo(right.getZone().getId());
        }

        @Override
        public int compare(Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
            long zone = zoneStart(bytes, start, end);
            long otherZone = zoneStart(other, otherStart, otherEnd);
            int order = super.compare(bytes, start, zone, other, otherStart, otherZone);
            return order != 0 ? order : bytes.compare(zone, end, other, otherZone, otherEnd);
        }

        @Override
        ZonedDateTime parse(String literal) {
            return ZonedDateTime.parse(literal);
        }
    }
}
