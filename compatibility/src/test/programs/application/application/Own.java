package application;

import dev.serialised.Serialised;
import library.*;

@Serialised(editable = true)
public record Own(Person person, int rank) {}
