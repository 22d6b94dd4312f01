package dev.serialised.examples.safety.probe;

public enum Colour {
    RED,
    GREEN,
    BLUE
}
