package dev.serialised.benchmarks.evolution;

import dev.serialised.Serialised;

@Serialised
public record Address(String street, String city, String postcode) {}
