package tour;

import static library.Report.*;

import dev.serialised.Codecs;
import dev.serialised.Compatibility;
import dev.serialised.Header;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import library.*;

final class Migrating {
    private Migrating() {}

    static void run() throws Exception {
        Order.Then then = new Order.Then("Ann", 7, 1.5);
        byte[] named = OrderThenSerialiser.toBytes(then);
        show("opened", outcome(() -> OrderNowPointer.from(named)));
        show("migrated", OrderNowSerialiser.migrate(named));

        byte[] message = OrderThenSerialiser.toBytes(then, Header.FINGERPRINT);
        show("migrated message", OrderNowSerialiser.migrate(message, OrderThenSerialiser.CODEC.schema()));

        Path file = Files.write(Path.of("order.bin"), named);
        OrderNowSerialiser.migrate(file, file);
        show("migrated file", OrderNowPointer.read(file), digest(Files.readAllBytes(file)));

        byte[] numbers = SeqSerialiser.toBytes(
                Samples.seq(IntStream.range(0, 1000).boxed().toList()), Codecs.INT);
        show("widened", digest(SeqSerialiser.migrate(numbers, Codecs.LONG).toBytes()));
        show("refused", outcome(() -> SeqSerialiser.migrate(numbers, Codecs.SHORT)));

        Compatibility change =
                Compatibility.between(OrderThenSerialiser.CODEC.schema(), OrderNowSerialiser.CODEC.schema());
        show("compatibility", change.opens(), change.migrates());
    }
}
