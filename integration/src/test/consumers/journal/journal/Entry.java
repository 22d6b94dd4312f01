package journal;

import dev.serialised.Serialised;
import java.util.Set;

@Serialised(compact = true)
record Entry(String text, Set<String> tags) {}
