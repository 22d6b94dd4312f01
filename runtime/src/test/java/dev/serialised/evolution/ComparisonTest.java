package dev.serialised.evolution;

import static dev.serialised.evolution.Schemas.defaulted;
import static dev.serialised.evolution.Schemas.number;
import static dev.serialised.evolution.Schemas.numberedEnum;
import static dev.serialised.evolution.Schemas.recordOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Compatibility;
import dev.serialised.SchemaMismatchException;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Limits;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Compatibility between(Desc stored, Desc current) {
        return Compatibility.between(Schema.of(stored, List.of()), Schema.of(current, List.of()));
    }

    @Test
    void onlyLosslessWideningsMigrate() {
        List<String> widenings = new ArrayList<>();
        for (Scalar from : Scalar.values()) {
            String wider = Stream.of(Scalar.values())
                    .filter(to -> to != from && between(from, to).migrates())
                    .map(Scalar::javaName)
                    .collect(Collectors.joining(" "));
            if (!wider.isEmpty()) {
                widenings.add(from.javaName() + ": " + wider);
            }
        }

        assertThat(widenings)
                .containsExactly(
                        "byte: short int long float double BigInteger BigDecimal",
                        "short: int long float double BigInteger BigDecimal",
                        "char: int long float double BigInteger BigDecimal",
                        "int: long double BigInteger BigDecimal",
                        "long: BigInteger BigDecimal",
                        "float: double",
                        "BigInteger: BigDecimal");
    }

    @Test
    void changesOfKindAreRefused() {
        Desc optional = new Desc.OptionalOf(Scalar.INT);

        assertThat(between(optional, Scalar.INT).migrates()).isFalse();
        assertThat(between(optional, new Desc.OptionalOf(optional)).migrates()).isFalse();
        assertThat(between(new Desc.ListOf(Scalar.INT), new Desc.SetOf(Scalar.INT))
                        .migrates())
                .isFalse();
        assertThat(Compatibility.between(Schema.of(Definition.ofSealed("R", Constructor.of("R"))), recordOf())
                        .differences())
                .containsExactly("R: changed from sealed interface R to record R (refused)");
        Desc list = new Desc.ListOf(Scalar.INT);
        assertThat(between(list, new Desc.ListOf(list)).toString()).contains("the whole or each element (refused)");
        assertThat(between(new Desc.OptionalOf(list), list).migratesAny()).isFalse();
    }

    @Test
    void regroupingIsRefusedThoughTheBytesAreTheSame() {
        Schema nested = Schema.of(
                Definition.ofRecord("R", Component.of("p", new Desc.Ref(1))), Definition.ofRecord("P", number("x")));

        assertThat(Compatibility.between(recordOf(number("x")), nested).migrates())
                .isFalse();
    }

    @Test
    void theSameChangeIsListedForEachComponent() {
        Schema wider = recordOf(Component.of("a", Scalar.LONG), Component.of("b", Scalar.LONG));

        assertThat(Compatibility.between(recordOf(number("a"), number("b")), wider)
                        .differences())
                .containsExactly(
                        "R.a: changed from int to long (migrates)", "R.b: changed from int to long (migrates)");
    }

    @Test
    void anEnumOpensUntilItsWidthChanges() {
        Schema small = Schema.of(numberedEnum(255));

        assertThat(Compatibility.between(small, Schema.of(numberedEnum(256))).opens())
                .isTrue();
        assertThat(Compatibility.between(small, Schema.of(numberedEnum(257))).differences())
                .contains("E: changed from 255 to 257 constants, and more than 256 take a second byte (migrates)");
    }

    @Test
    void onlyRenamesLeaveEveryCurrentValueAStoredOne() {
        assertThat(Plan.between(recordOf(number("a")), recordOf(number("b", "a")))
                        .differsInNamesOnly())
                .isTrue();
        assertThat(Plan.between(Schema.of(numberedEnum(2)), Schema.of(numberedEnum(3)))
                        .differsInNamesOnly())
                .isFalse();
    }

    @Test
    void aBadDefaultInASchemaBuiltByHandIsRefused() {
        assertThatThrownBy(Compatibility.between(recordOf(), recordOf(defaulted("a", "many")))::requireMigrates)
                .hasMessageContaining("R.a: component added with the default \"many\", but it is not a valid int");
    }

    @Test
    void aLongListIsCutShortButKeepsTheRefusal() {
        Definition stored =
                Definition.ofRecord("R", Component.of("e", new Desc.Ref(1)), Component.of("p", new Desc.Ref(2)));
        Compatibility compatibility = Compatibility.between(
                Schema.of(stored, numberedEnum(60_000), Definition.ofRecord("P")),
                Schema.of(stored, numberedEnum(300), Definition.ofRecord("P", number("x"))));

        assertThat(compatibility.differences())
                .hasSize(102)
                .endsWith("and 59600 more")
                .anyMatch(line -> line.startsWith("P.x: component added") && line.endsWith("(refused)"));
    }

    @Test
    void storedNamesAreEscapedAndCutShort() {
        Schema stored = recordOf(number("\033[2J\n" + "x".repeat(60_000)));

        assertThatThrownBy(Compatibility.between(stored, recordOf(number("a")))::requireOpens)
                .message()
                .contains("\\u001b[2J\\u000a")
                .doesNotContain("\033")
                .hasSizeLessThan(1500);
    }

    @Test
    void aDifferenceInALargeSchemaIsNamedByItsOwnTypeAlone() {
        Function<List<Component>, Schema> syntax = ofCall -> Schema.of(
                Definition.ofRecord(
                        "Unit",
                        Component.of("kind", new Desc.Ref(1)),
                        Component.of("notes", new Desc.ListOf(new Desc.Ref(2)))),
                numberedEnum(200),
                Definition.ofRecord("Note", Component.of("argument", new Desc.Ref(3))),
                Definition.ofSealed(
                        "Expr", Constructor.of("This"), new Constructor("Call", ofCall, List.of(), List.of())));

        assertThatThrownBy(
                        Compatibility.between(syntax.apply(List.of()), syntax.apply(List.of(number("resolved"))))
                                ::requireMigrates)
                .satisfies(refusal -> assertThat(refusal.getMessage().lines().skip(1))
                        .singleElement()
                        .asString()
                        .startsWith("  Expr.Call.resolved: component added"));
    }

    /** Each record holds an optional of the next, and the last one of the first. */
    private static Schema ring(int length, Scalar payload) {
        return Schema.of(IntStream.range(0, length)
                .mapToObj(index -> Definition.ofRecord(
                        "Link",
                        Component.of("next", new Desc.OptionalOf(new Desc.Ref((index + 1) % length))),
                        Component.of("value", index == length - 1 ? payload : Scalar.INT)))
                .toArray(Definition[]::new));
    }

    @Test
    void theLongestChainOfDefinitionsIsCompared() {
        Schema stored = ring(Limits.DEFINITIONS, Scalar.SHORT);

        assertThat(Compatibility.between(stored, ring(1, Scalar.INT)).differences())
                .singleElement()
                .asString()
                .isEqualTo("Link.value: changed from short to int (migrates)");
        assertThat(Compatibility.between(ring(Limits.DEFINITIONS, Scalar.INT), ring(1, Scalar.INT))
                        .opens())
                .isTrue();
    }

    @Test
    void cyclesThatPairEveryTypeWithEveryOtherMeetALimit() {
        assertThatThrownBy(Compatibility.between(ring(10_000, Scalar.INT), ring(9_999, Scalar.INT))::requireMigrates)
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("limit of 250000 pairs");
    }

    @Test
    void aHugeEnumThatMeetsManyOthersMeetsALimit() {
        IntFunction<Definition> holder = distinct -> Definition.ofRecord(
                "R",
                IntStream.range(0, 200)
                        .mapToObj(index -> Component.of("c" + index, new Desc.Ref(1 + index % distinct)))
                        .toArray(Component[]::new));
        List<Definition> many = new ArrayList<>(List.of(holder.apply(200)));
        many.addAll(Collections.nCopies(200, numberedEnum(1)));

        assertThatThrownBy(
                        Compatibility.between(
                                        Schema.of(holder.apply(1), numberedEnum(65_535)),
                                        Schema.of(new Desc.Ref(0), many))::requireMigrates)
                .hasMessageContaining("limit of 5000000 comparisons");
    }
}
