package dev.serialised.examples.safety.probe;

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
public record Scalars(
        boolean flag,
        byte tiny,
        short small,
        char letter,
        int medium,
        long large,
        float single,
        double precise,
        Colour colour,
        String text,
        UUID id,
        BigInteger whole,
        BigDecimal decimal,
        Instant instant,
        Duration duration,
        LocalDate date,
        LocalTime time,
        LocalDateTime dateTime,
        OffsetDateTime offsetTime,
        ZonedDateTime zonedTime,
        URI uri) {}
