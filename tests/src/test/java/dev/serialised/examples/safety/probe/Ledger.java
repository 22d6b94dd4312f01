package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A compact record so wide that its pointer keeps the table of ends. */
@Serialised(compact = true)
@SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
public record Ledger(
        byte page,
        String title,
        @Nullable String note,
        Name keeper,
        int[] amounts,
        Optional<Ledger> earlier,
        List<String> marks,
        String seal) {}
