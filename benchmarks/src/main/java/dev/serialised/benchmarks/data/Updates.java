package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.amount;
import static dev.serialised.benchmarks.Amounts.orZero;

import dev.serialised.ArrayPointer;
import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Seeded;
import java.util.Optional;

/** What a game's server sends: numbers that are often absent, and tiny arrays. */
final class Updates {
    private Updates() {}

    static Sample<Replay, ReplayPointer> sample(int count) {
        Seeded random = new Seeded();
        Replay records = new Replay(random.list(count, count, () -> update(random)));
        return new Sample<>(Replay.class, ReplaySerialiser.CODEC, records, Updates::scan, Updates::scanInPlace);
    }

    private static Update update(Seeded random) {
        short[] targets = new short[random.below(4)];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = (short) random.below(1000);
        }
        return new Update(
                random.below(1_000_000),
                random.below(1000),
                random.nullable(60, () -> random.below(1000)),
                random.nullable(30, () -> random.below(1000)),
                random.nullable(10, random::id),
                random.optional(70, random::real),
                random.optional(20, () -> random.below(100_000)),
                new float[] {random.real(), random.real(), random.real()},
                targets,
                new byte[] {(byte) random.below(256), (byte) random.below(256)});
    }

    private static long scan(Replay replay) {
        long sum = 0;
        for (Update update : replay.updates()) {
            sum += scan(update);
        }
        return sum;
    }

    private static long scan(Update update) {
        long sum = orZero(update.health())
                + orZero(update.shield())
                + orZero(update.owner())
                + update.tick()
                + update.entity()
                + update.score().orElse(0);
        Optional<Float> heading = update.heading();
        if (heading.isPresent()) {
            sum += amount(heading.get());
        }
        for (float part : update.velocity()) {
            sum += amount(part);
        }
        for (short target : update.targets()) {
            sum += target;
        }
        for (byte button : update.buttons()) {
            sum += button;
        }
        return sum;
    }

    private static long scanInPlace(ReplayPointer replay) {
        long sum = 0;
        for (UpdatePointer update : replay.updates()) {
            sum += scanInPlace(update);
        }
        return sum;
    }

    private static long scanInPlace(UpdatePointer update) {
        long sum = orZero(update.health())
                + orZero(update.shield())
                + orZero(update.owner())
                + update.tick()
                + update.entity()
                + update.score().orElse(0);
        Optional<Float> heading = update.heading();
        if (heading.isPresent()) {
            sum += amount(heading.get());
        }
        ArrayPointer.OfFloat velocity = update.velocity();
        for (int i = 0; i < velocity.size(); i++) {
            sum += amount(velocity.get(i));
        }
        ArrayPointer.OfShort targets = update.targets();
        for (int i = 0; i < targets.size(); i++) {
            sum += targets.get(i);
        }
        ArrayPointer.OfByte buttons = update.buttons();
        for (int i = 0; i < buttons.size(); i++) {
            sum += buttons.get(i);
        }
        return sum;
    }
}
