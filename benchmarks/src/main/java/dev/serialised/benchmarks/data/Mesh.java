package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;
import java.util.List;

@Serialised
public record Mesh(List<Triangle> triangles) {}
