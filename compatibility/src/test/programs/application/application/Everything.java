package application;

import dev.serialised.Serialised;
import library.*;

/** Flattens records with every kind of component into one layer. */
@Serialised
public record Everything(
        Primitives primitives,
        Standard standard,
        Vectors vectors,
        Containers containers,
        Nullables nullables,
        Generics generics,
        Boxes boxes,
        Stmt stmt) {}
