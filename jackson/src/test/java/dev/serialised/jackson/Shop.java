package dev.serialised.jackson;

import dev.serialised.Default;
import dev.serialised.Serialised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One type in both layouts. Its fixed components are declared last, so the compact bytes have another order. */
final class Shop {
    static final String JSON = """
            {"note":"a\\"b","lines":[{"sku":"A","count":2},{"sku":"B","count":1}],"stock":{"A":10,"B":0},\
            "bins":[{"key":3,"value":"top"}],"tags":["new","sale"],"payment":{"@type":"Card","digits":"4242"},\
            "status":"PAID","id":"9007199254740993"}""";

    private static final List<Line> LINES = List.of(new Line("A", 2), new Line("B", 1));
    private static final Map<String, Integer> STOCK = Map.of("A", 10, "B", 0);
    private static final Set<String> TAGS = Set.of("new", "sale");
    private static final long ID = (1L << 53) + 1;

    static final Plain PLAIN =
            new Plain("a\"b", LINES, STOCK, Map.of(3, "top"), TAGS, new Payment.Card("4242"), Status.PAID, ID);
    static final Compact COMPACT =
            new Compact("a\"b", LINES, STOCK, Map.of(3, "top"), TAGS, new Payment.Card("4242"), Status.PAID, ID);

    enum Status {
        OPEN,
        PAID
    }

    @Serialised(name = "Plain")
    record Plain(
            @Nullable String note,
            List<Line> lines,
            Map<String, Integer> stock,
            Map<Integer, String> bins,
            Set<String> tags,
            @Default("Cash") Payment payment,
            @Default("OPEN") Status status,
            long id) {}

    @Serialised(name = "Compact", compact = true)
    record Compact(
            @Nullable String note,
            List<Line> lines,
            Map<String, Integer> stock,
            Map<Integer, String> bins,
            Set<String> tags,
            @Default("Cash") Payment payment,
            @Default("OPEN") Status status,
            long id) {}

    @Serialised(name = "Line")
    record Line(String sku, @Default("1") int count) {}

    @Serialised(name = "Payment")
    sealed interface Payment {
        record Cash() implements Payment {}

        record Card(String digits) implements Payment {}
    }

    @Serialised(name = "Nest", compact = true)
    record Nest(Set<Nest> inner) {}

    @Serialised(name = "Vectors")
    @SuppressWarnings("ArrayRecordComponent") // The arrays are the point.
    record Vectors(
            float[] floats, String[] names, @Default("7") Optional<Optional<Short>> level) {}

    private Shop() {}
}
