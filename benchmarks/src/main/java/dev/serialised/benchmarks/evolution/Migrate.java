package dev.serialised.benchmarks.evolution;

import dev.serialised.Header;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Workload;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Component;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Migrating an old message, beside writing and deserialising the same value in today's type. */
public class Migrate extends Workload {
    @Param({"FINGERPRINT", "NAMED"})
    public Header header = Header.FINGERPRINT;

    /** How many old versions come in turn. */
    @Param({"1", "300"})
    public int versions = 1;

    private byte[][] messages = {};
    private Schema[] schemas = {};
    private final Purchase today = PurchaseSerialiser.migrate(OldPurchaseSerialiser.toBytes(OldPurchase.sample()))
            .deserialise();
    private int next;

    @Override
    public long prepare(Contender contender) {
        Object value = GenericPointer.from(OldPurchaseSerialiser.toBytes(OldPurchase.sample()))
                .deserialise();
        schemas = IntStream.range(0, versions).mapToObj(Migrate::version).toArray(Schema[]::new);
        messages = Stream.of(schemas)
                .map(schema -> GenericSerialiser.codec(schema).toBytes(value, header))
                .toArray(byte[][]::new);
        return messages[0].length;
    }

    /** Each has another name for the customer. */
    private static Schema version(int number) {
        List<Definition> definitions =
                new ArrayList<>(OldPurchaseSerialiser.CODEC.schema().definitions());
        Component[] components = definitions.get(0).constructors().get(0).components().stream()
                .map(each -> number > 0 && each.name().equals("buyer")
                        ? new Component("buyer" + number, each.type(), List.of("customer"), null)
                        : each)
                .toArray(Component[]::new);
        definitions.set(0, Definition.ofRecord("Purchase", components));
        return Schema.of(new Desc.Ref(0), definitions);
    }

    @Benchmark
    public PurchasePointer migrate() {
        next = next + 1 == versions ? 0 : next + 1;
        return PurchaseSerialiser.migrate(messages[next], schemas[next]);
    }

    @Benchmark
    public Purchase roundTrip() {
        return PurchasePointer.from(PurchaseSerialiser.toBytes(today, header)).deserialise();
    }
}
