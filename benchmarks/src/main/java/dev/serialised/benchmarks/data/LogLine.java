package dev.serialised.benchmarks.data;

import dev.serialised.Serialised;

@Serialised
public record LogLine(String client, String user, long time, String path, short status, int sent, String agent) {}
