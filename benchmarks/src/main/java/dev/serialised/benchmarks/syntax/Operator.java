package dev.serialised.benchmarks.syntax;

public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    LESS,
    EQUAL,
    AND,
    OR,
    NOT
}
