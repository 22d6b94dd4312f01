package dev.serialised.examples.adapters;

import com.google.common.collect.ImmutableList;
import dev.serialised.Adapter;
import dev.serialised.Serialised;
import java.time.Year;
import java.util.BitSet;
import java.util.Currency;
import java.util.List;

/** Types that stand for a library's, and their adapters. */
final class Foreign {
    private Foreign() {}

    record Money(Currency currency, long cents) {
        static Money of(String currency, long cents) {
            return new Money(Currency.getInstance(currency), cents);
        }
    }

    @Serialised(name = "StoredMoney")
    record StoredMoney(String currency, long cents) {}

    static final class MoneyAdapter implements Adapter<Money, StoredMoney> {
        @Override
        public StoredMoney toStored(Money money) {
            return new StoredMoney(money.currency().getCurrencyCode(), money.cents());
        }

        @Override
        public Money fromStored(StoredMoney stored) {
            return Money.of(stored.currency(), stored.cents());
        }
    }

    static final class YearAsNumber implements Adapter<Year, Integer> {
        @Override
        public Integer toStored(Year year) {
            return year.getValue();
        }

        @Override
        public Year fromStored(Integer stored) {
            return Year.of(stored);
        }
    }

    /** The same stored type as {@link YearAsNumber}, with another meaning. */
    static final class YearSince1900 implements Adapter<Year, Integer> {
        @Override
        public Integer toStored(Year year) {
            return year.getValue() - 1900;
        }

        @Override
        public Year fromStored(Integer stored) {
            return Year.of(stored + 1900);
        }
    }

    static final class BitSetAdapter implements Adapter<BitSet, long[]> {
        @Override
        public long[] toStored(BitSet bits) {
            return bits.toLongArray();
        }

        @Override
        public BitSet fromStored(long[] stored) {
            return BitSet.valueOf(stored);
        }
    }

    static final class ImmutableListAdapter implements Adapter<ImmutableList<String>, List<String>> {
        @Override
        public List<String> toStored(ImmutableList<String> list) {
            return list;
        }

        @Override
        public ImmutableList<String> fromStored(List<String> stored) {
            return ImmutableList.copyOf(stored);
        }
    }

    @Serialised(name = "Box")
    record Box<A>(A content) {}
}
