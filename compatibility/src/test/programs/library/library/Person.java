package library;

import dev.serialised.Serialised;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has sizes of its own, which go into the table of whatever holds it. */
@Serialised(editable = true)
public record Person(String name, short age, @Nullable String nickname, Point home, List<String> tags) {}
