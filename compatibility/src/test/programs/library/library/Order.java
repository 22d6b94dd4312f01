package library;

import dev.serialised.Default;
import dev.serialised.Formerly;
import dev.serialised.Serialised;
import java.util.List;

public interface Order {
    @Serialised
    record Then(String buyer, int id, double weight) {}

    @Serialised(dropped = "weight")
    record Now(
            long id,
            @Formerly("buyer") String customer,
            @Default("EUR") String currency,
            List<String> tags) {}
}
