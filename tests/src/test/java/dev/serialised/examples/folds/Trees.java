package dev.serialised.examples.folds;

import dev.serialised.Serialised;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class Trees {
    private Trees() {}

    /** It contains itself through every kind of container. */
    @Serialised(name = "Rose")
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Rose(
            int value,
            List<Rose> kids,
            Map<String, List<Optional<Rose>>> named,
            Set<Rose> distinct,
            Rose[] spare,
            @Nullable Rose next) {
        static Rose of(int value, List<Rose> kids) {
            return new Rose(value, kids, Map.of(), Set.of(), new Rose[0], null);
        }
    }

    @Serialised(name = "Expr")
    sealed interface Expr permits Literal, Minus, Block {}

    record Literal(int value) implements Expr {}

    record Minus(Expr left, Expr right) implements Expr {}

    record Block(List<Stmt> steps, Expr result) implements Expr {}

    @Serialised(name = "Stmt")
    sealed interface Stmt permits Skip, Let {}

    record Skip() implements Stmt {}

    record Let(Binding early, Binding late) implements Stmt {}

    /** A member of the group that is flattened into another. */
    @Serialised(name = "Binding")
    record Binding(String name, Expr bound) {}

    static Rose rose(Random random, int size) {
        List<List<Rose>> places =
                Stream.<List<Rose>>generate(ArrayList::new).limit(5).toList();
        for (int left = size - 1; left > 0; ) {
            int part = 1 + random.nextInt(left);
            int place = random.nextInt(places.get(4).isEmpty() ? 5 : 4);
            places.get(place).add(rose(random, part));
            left -= part;
        }
        Map<String, List<Optional<Rose>>> named = new HashMap<>();
        places.get(1).forEach(kid -> named.put("k" + kid.value(), List.of(Optional.empty(), Optional.of(kid))));
        Set<Rose> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        distinct.addAll(places.get(2));
        return new Rose(
                random.nextInt(),
                places.get(0),
                named,
                distinct,
                places.get(3).toArray(Rose[]::new),
                places.get(4).isEmpty() ? null : places.get(4).get(0));
    }

    static Expr expr(Random random, int size) {
        if (size <= 1) {
            return new Literal(random.nextInt(100));
        }
        int part = 1 + random.nextInt(size - 1);
        if (random.nextBoolean()) {
            return new Minus(expr(random, part), expr(random, size - part));
        }
        Let let = new Let(
                new Binding("x" + size, expr(random, part / 2)), new Binding("", expr(random, part - part / 2)));
        return new Block(List.of(new Skip(), let), expr(random, size - part));
    }
}
