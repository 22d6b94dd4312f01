package library;

import dev.serialised.Serialised;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.UUID;

@Serialised(editable = true)
public record Standard(
        String text,
        Colour colour,
        UUID id,
        BigInteger integer,
        BigDecimal decimal,
        Instant instant,
        Duration duration,
        LocalDate date,
        LocalTime time,
        LocalDateTime local,
        OffsetDateTime offset,
        ZonedDateTime zoned,
        URI uri) {}
