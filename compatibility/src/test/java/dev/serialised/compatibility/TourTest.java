package dev.serialised.compatibility;

import java.util.List;

/** A program that uses every part of the library's generated code, and declares no type of its own. */
class TourTest extends ProgramContract {
    TourTest() {
        super(
                "tour",
                "tour.Main",
                List.of(
                        "small tree: Node[left=Leaf[], value=5, right=Leaf[]]",
                        "bushy tree, switch: 65535",
                        "deep tree, folds: [5000]",
                        "edited point: Point[x=30, y=4]",
                        "migrated: Now[id=7, customer=Ann, currency=EUR, tags=[]]"));
    }
}
