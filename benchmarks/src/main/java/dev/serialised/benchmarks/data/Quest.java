package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public record Quest(int id, boolean done, List<Integer> steps) {}
