package dev.serialised.benchmarks.syntax;

import dev.serialised.Serialised;

@Serialised
public record Catch(Parameter failure, Statement body) {}
