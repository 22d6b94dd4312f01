package golden;

import dev.serialised.Serialised;
import java.util.List;

@Serialised(compact = true)
public sealed interface Letter {
    record Reply(Letter original, String text) implements Letter {}

    record First(long id, String from, String to, String subject, String text, List<String> copies) implements Letter {}
}
