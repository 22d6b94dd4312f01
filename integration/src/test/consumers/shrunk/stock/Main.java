package stock;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Mapped;
import dev.serialised.generic.GenericPointer;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stock.Stock.Grade;
import stock.Stock.Pair;
import stock.Stock.Part;

/** Writes files into the first folder, and then reads those in the second. */
public final class Main {
    private static final Currency FRANC = Currency.getInstance("CHF");
    private static final Codec<Pair<Grade, Currency>, StockPairPointer<Grade, Grade, Currency, Currency>> PAIRS =
            StockPairSerialiser.codec(Codecs.enumOf(Grade.values()), Codecs.adapted(new Stock.AsCode(), Codecs.STRING));

    private Main() {}

    public static void main(String[] args) throws IOException {
        write(Files.createDirectories(Path.of(args[0])));
        read(Path.of(args[1]));
    }

    private static void write(Path folder) throws IOException {
        Part part = new Part.Bolt(8);
        for (int i = 0; i < 500; i++) {
            part = new Part.Kit(List.of(part, new Part.Bolt(1)));
        }
        Stock stock = new Stock(
                3,
                Grade.USED,
                Map.of(FRANC, new BigDecimal("4.50")),
                Set.of(Grade.USED, Grade.FINE),
                Optional.of(LocalDate.of(2030, 1, 2)),
                new Pair<>("th\u00e9", Grade.FINE),
                new long[] {5, 6},
                part);
        StockSerialiser.serialise(stock).writeTo(folder.resolve("stock.bin"));
        Files.write(folder.resolve("message.bin"), StockSerialiser.toBytes(stock, Header.FINGERPRINT));
        Files.write(folder.resolve("pair.bin"), PAIRS.toBytes(new Pair<>(Grade.USED, FRANC)));
        Files.write(folder.resolve("pair-message.bin"), PAIRS.toBytes(new Pair<>(Grade.FINE, FRANC), Header.FINGERPRINT));
    }

    private static void read(Path folder) throws IOException {
        Path file = folder.resolve("stock.bin");
        try (Mapped<StockPointer> mapped = StockPointer.map(file)) {
            StockPointer stock = mapped.root();
            stock.validate();
            System.out.println(stock.grade() + " " + stock.wanted() + " " + stock.prices().get(FRANC));
            System.out.println(stock.best().first().length() + " " + stock.best().second() + " " + stock.weights().get(1));
            System.out.println("sizes: " + stock.part().foldToLongParallel(new Sizes()));
            System.out.println("edited: " + StockEditor.edit(stock, editor -> editor.setCount(4)).count());
        }
        System.out.println(StockPointer.read(folder.resolve("message.bin")).deserialise().due());
        System.out.println(PAIRS.read(folder.resolve("pair.bin")));
        System.out.println(PAIRS.read(folder.resolve("pair-message.bin")));
        System.out.println(GenericPointer.read(file).get("prices"));
        System.out.println(StockSummarySerialiser.migrate(Files.readAllBytes(file)));
    }

    private static final class Sizes implements StockPartFold.OfLong {
        @Override
        public long bolt(int size) {
            return size;
        }

        @Override
        public long kit(List<Long> parts) {
            return parts.stream().mapToLong(Long::longValue).sum();
        }
    }
}
