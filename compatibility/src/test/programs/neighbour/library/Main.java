package library;

import static library.Report.*;

import dev.serialised.Serialising;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

public final class Main {
    private static final Secret.Kind LOCKED = new Secret.Kind.Locked("key", new Secret.Kind.Open());
    private static final Secret HUSH = new Secret("hush", 1, LOCKED);
    private static final Secret LOUD = new Secret("loud", 2, new Secret.Kind.Open());

    private Main() {}

    public static void main(String[] args) throws Exception {
        HousePointer house = examine(
                "house",
                HouseSerialiser.CODEC,
                new House(
                        Samples.POINT,
                        Samples.ANN,
                        HUSH,
                        LOCKED,
                        Samples.TREE,
                        new Pair<>(HUSH, Samples.SHAPE, 1, LOUD),
                        Samples.seq(List.of(Samples.ANN, Samples.BO)),
                        Samples.PRICES,
                        List.of(HUSH, LOUD),
                        List.of(Samples.POINT, new Point(5, 6)),
                        List.of(Samples.SHAPE),
                        List.of(Samples.seq(List.of(1L, 2L))),
                        Set.of(HUSH, LOUD),
                        Set.of(Samples.TREE, new Tree.Leaf()),
                        Set.of(new Pair<>(Samples.POINT, "a", 1, null), new Pair<>(Samples.POINT, "b", 1, null)),
                        Map.of(Samples.ANN, LOCKED, Samples.BO, new Secret.Kind.Open()),
                        Map.of(Samples.SHAPE, new Pair<>(Colour.RED, HUSH, 2, null)),
                        Optional.of(LOUD),
                        Optional.empty(),
                        Optional.of(Samples.TREE),
                        Optional.of(Samples.seq(List.of(HUSH))),
                        null));
        show(
                "flattened",
                house.point().x(),
                house.person().name(),
                house.person().age(),
                house.secret().word());
        show(
                "look-ups",
                house.keys().contains(LOUD),
                house.keys().contains(house.secret()),
                house.locks().get(Samples.ANN));
        show("fold", house.fold(House::new));
        show(
                "factory",
                StreetSerialiser.run(StreetSerialiser.street(
                        SecretSerialiser.secret("new", 3, Serialising.copy(house.kind())),
                        Serialising.copy(house.tree()),
                        Serialising.of(Optional.empty()),
                        Serialising.copy(house.person()))));

        HousePointer edited = HouseEditor.edit(house, e -> {
            e.point().setX(30);
            e.secrets().get(1).setLevel(13);
            e.setSomePoint(Optional.of(new Point(9, 9)));
        });
        edited.validate();
        show(
                "edited",
                edited.point().x(),
                edited.secrets().get(1).level(),
                edited.somePoint().orElseThrow().y());

        Street street = new Street(HUSH, Samples.deepTree(1000), Optional.empty(), Samples.BO);
        for (int i = 0; i < 600; i++) {
            street = new Street(HUSH, Samples.TREE, Optional.of(street), Samples.ANN);
        }
        StreetFold.OfLong levels = (secret, tree, next, person) -> secret.level() + next.orElse(0L);
        StreetPointer deep = examine("deep street", StreetSerialiser.CODEC, street);
        agreed(
                "deep street, folds",
                deep.foldToLong(levels),
                deep.foldToLongParallel(levels),
                StreetSerialiser.foldToLong(street, levels));
    }
}
