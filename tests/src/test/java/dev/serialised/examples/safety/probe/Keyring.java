package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Sets of the types whose order takes care. */
@Serialised(adapters = Foreign.OfName.class)
public record Keyring(
        Set<Double> doubles,
        Set<Float> floats,
        Set<BigDecimal> decimals,
        Set<BigInteger> wholes,
        Set<UUID> ids,
        Set<URI> uris,
        Set<OffsetDateTime> offsetTimes,
        Set<ZonedDateTime> zonedTimes,
        Set<List<Character>> lists,
        Set<Optional<Colour>> options,
        Set<Set<Byte>> sets,
        Set<Unit> units,
        Set<Foreign<Name>> owners,
        Map<Tree, Boolean> trees) {}
