package library;

import dev.serialised.Formerly;

public enum Colour {
    RED,
    @Formerly("LIME")
    GREEN,
    BLUE
}
