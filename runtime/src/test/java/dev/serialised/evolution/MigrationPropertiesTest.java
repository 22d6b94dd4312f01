package dev.serialised.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.serialised.Codec;
import dev.serialised.Compatibility;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class MigrationPropertiesTest {
    private record Scenario(
            Codec<Object, GenericPointer> old, Codec<Object, Pointer<Object>> edited, RandomEdits edits, Object value) {
        static Scenario of(Random random, boolean reversible) {
            RandomData data = new RandomData(random);
            Schema schema = data.schema();
            RandomEdits edits = new RandomEdits(schema, random, reversible);
            Codec<Object, GenericPointer> old = GenericSerialiser.codec(schema);
            // Read back, so that its sets are in stored order.
            Object value = old.serialise(data.value(schema.layout(), 5)).deserialise();
            return new Scenario(old, edits.codec(), edits, value);
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(tries = 6000, seed = "1")
    void migrationAgreesWithTheModel(@ForAll("seeds") long seed) {
        Scenario scenario = Scenario.of(new Random(seed), false);
        Statistics.collect(outcomeAgreeingWithModel(scenario));
        Statistics.coverage(coverage -> Stream.of(
                        "opens", "converts", "runs code", "falls back", "stranded", "unbridged", "spared")
                .forEach(outcome -> coverage.check(outcome).count(count -> count > 20)));
    }

    private static String outcomeAgreeingWithModel(Scenario scenario) {
        RandomEdits edits = scenario.edits();
        byte[] stored = scenario.old().toBytes(scenario.value());
        Compatibility compatibility = Compatibility.between(scenario.old().schema(), scenario.edited());
        if (!edits.hasUnbridged) {
            compatibility.requireMigrates();
            assertThat(compatibility.isLossless() || edits.hasUnlisted).isTrue();
        }
        assertThat(Compatibility.between(
                                scenario.old().schema(), scenario.edited().schema())
                        .opens())
                .isEqualTo(compatibility.opens());
        Throwable refusal = catchThrowable(() -> scenario.edited().migrate(stored));
        byte[] expected;
        try {
            expected = scenario.edited().toBytes(edits.convert(scenario.value()));
        } catch (RandomEdits.Stranded stranded) {
            assertThat(refusal).isInstanceOf(SchemaMismatchException.class).hasNoCause();
            assertThat(stranded.isUnbridged && compatibility.migrates()).isFalse();
            return stranded.isUnbridged ? "unbridged" : "stranded";
        }
        if (edits.hasMerged && refusal != null) {
            // The keys' type also has a removed component or a conversion.
            assertThat(refusal).hasMessageContaining("one of them would be lost");
            return "stranded";
        }
        assertThat(scenario.edited().migrate(stored).toBytes()).isEqualTo(expected);
        assertThat(compatibility.migratesAny()).isTrue();
        assertThat(edits.hasLost && compatibility.isLossless()).isFalse();
        if (compatibility.opens()) {
            assertThat(scenario.edited().from(stored).toBytes()).isEqualTo(expected);
            return "opens";
        }
        assertThatThrownBy(() -> scenario.edited().from(stored))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining(compatibility.migrates() ? "migrate can bridge" : "migrate cannot bridge");
        if (!compatibility.migrates()) {
            return "spared";
        }
        return edits.fallbacksTaken > 0 ? "falls back" : edits.hasRunCode ? "runs code" : "converts";
    }

    @Property(tries = 1000, seed = "2")
    void oldCodeReadsItsValueBackFromNewData(@ForAll("seeds") long seed) {
        Scenario scenario = Scenario.of(new Random(seed), true);
        byte[] newer = scenario.edited().toBytes(scenario.edits().convert(scenario.value()));

        assertThat(scenario.old().migrate(newer).toBytes())
                .isEqualTo(scenario.old().toBytes(scenario.value()));
    }

    @Property(tries = 2000, seed = "3")
    void damageGivesAValidValueOrOneOfOurExceptions(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Scenario scenario = Scenario.of(random, false);
        byte[] stored = scenario.old().toBytes(scenario.value());
        int bodyLength = (int) GenericPointer.from(stored).byteSize();
        for (int attempt = 0; attempt < 20; attempt++) {
            byte[] damaged = stored.clone();
            // Half of the attempts spare the header, which is most of the bytes.
            int reach = attempt % 2 == 0 ? damaged.length : Math.max(bodyLength, 1);
            damaged[damaged.length - 1 - random.nextInt(reach)] =
                    (byte) random.nextInt(random.nextBoolean() ? 256 : 24);
            List<Pointer<Object>> results = new ArrayList<>();
            Throwable refusal =
                    catchThrowable(() -> results.add(scenario.edited().migrate(damaged)));
            if (refusal != null) {
                assertThat(refusal).isInstanceOfAny(MalformedDataException.class, SchemaMismatchException.class);
            } else if (!Compatibility.between(
                            GenericPointer.from(damaged).layout().schema(),
                            scenario.edited().schema())
                    .opens()) {
                results.get(0).validate();
                GenericPointer.from(damaged).validate();
            }
        }
    }
}
