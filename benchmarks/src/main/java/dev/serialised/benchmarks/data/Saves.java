package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.amount;

import dev.serialised.Utf8;
import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Seeded;
import java.util.Optional;

/** Saved games: small nested records, short lists and optionals. */
final class Saves {
    private Saves() {}

    static Sample<SavedGames, SavedGamesPointer> sample(int count) {
        Seeded random = new Seeded();
        SavedGames records = new SavedGames(random.list(count, count, () -> hero(random)));
        return new Sample<>(SavedGames.class, SavedGamesSerialiser.CODEC, records, Saves::scan, Saves::scanInPlace);
    }

    private static Hero hero(Seeded random) {
        return new Hero(
                random.words(1, 2, " "),
                random.oneOf(Hero.Difficulty.values()),
                random.below(100),
                random.real(),
                Meshes.vector(random),
                random.optional(50, () -> Meshes.vector(random)),
                new Skills(random.chance(50), random.chance(50), random.chance(50), random.real()),
                random.list(0, 16, () -> item(random)),
                random.optional(70, () -> item(random)),
                random.list(
                        0,
                        6,
                        () -> new Quest(
                                random.below(500), random.chance(50), random.list(0, 4, () -> random.below(1000)))),
                random.list(0, 3, () -> random.words(1, 3, " ")));
    }

    private static Item item(Seeded random) {
        return new Item(
                random.words(1, 2, "_"),
                (byte) random.below(40),
                (short) random.below(64),
                random.optional(30, () -> random.below(1000)));
    }

    private static long scan(SavedGames games) {
        long sum = 0;
        for (Hero hero : games.heroes()) {
            sum += scan(hero);
        }
        return sum;
    }

    private static long scan(Hero hero) {
        long sum = amount(hero.name())
                + hero.difficulty().name().length()
                + hero.level()
                + amount(hero.health())
                + Meshes.scan(hero.position());
        Optional<Vector> camp = hero.camp();
        if (camp.isPresent()) {
            sum += Meshes.scan(camp.get());
        }
        Skills skills = hero.skills();
        sum += amount(skills.swims()) + amount(skills.climbs()) + amount(skills.rides()) + amount(skills.pace());
        for (Item item : hero.pack()) {
            sum += scan(item);
        }
        Optional<Item> weapon = hero.weapon();
        if (weapon.isPresent()) {
            sum += scan(weapon.get());
        }
        for (Quest quest : hero.quests()) {
            sum += quest.id() + amount(quest.done());
            for (int step : quest.steps()) {
                sum += step;
            }
        }
        for (String title : hero.titles()) {
            sum += title.length();
        }
        return sum;
    }

    private static long scan(Item item) {
        return amount(item.kind()) + item.slot() + item.count() + item.wear().orElse(0);
    }

    private static long scanInPlace(SavedGamesPointer games) {
        long sum = 0;
        for (HeroPointer hero : games.heroes()) {
            sum += scanInPlace(hero);
        }
        return sum;
    }

    private static long scanInPlace(HeroPointer hero) {
        long sum = amount(hero.nameUtf8())
                + hero.difficulty().name().length()
                + hero.level()
                + amount(hero.health())
                + Meshes.scanInPlace(hero.position());
        Optional<VectorPointer> camp = hero.camp();
        if (camp.isPresent()) {
            sum += Meshes.scanInPlace(camp.get());
        }
        SkillsPointer skills = hero.skills();
        sum += amount(skills.swims()) + amount(skills.climbs()) + amount(skills.rides()) + amount(skills.pace());
        for (ItemPointer item : hero.pack()) {
            sum += scanInPlace(item);
        }
        Optional<ItemPointer> weapon = hero.weapon();
        if (weapon.isPresent()) {
            sum += scanInPlace(weapon.get());
        }
        for (QuestPointer quest : hero.quests()) {
            sum += quest.id() + amount(quest.done());
            for (int step : quest.steps()) {
                sum += step;
            }
        }
        for (Utf8 title : hero.titlesUtf8()) {
            sum += title.byteSize();
        }
        return sum;
    }

    private static long scanInPlace(ItemPointer item) {
        return amount(item.kindUtf8())
                + item.slot()
                + item.count()
                + item.wear().orElse(0);
    }
}
