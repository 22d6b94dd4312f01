package library;

import dev.serialised.Serialised;
import java.util.Optional;

@Serialised
record Street(Secret secret, Tree tree, Optional<Street> next, Person person) {}
