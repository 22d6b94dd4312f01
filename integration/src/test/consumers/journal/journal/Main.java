package journal;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.serialised.Serialising;
import dev.serialised.jackson.JsonPacker;
import dev.serialised.log.ValueLog;
import java.io.IOException;
import java.nio.file.Path;

/** Appends an entry to a log, and prints them all. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
        try (ValueLog<Entry, EntryPointer> log = ValueLog.open(Path.of("journal.log"), EntrySerialiser.CODEC)) {
            String json = "{\"tags\": [\"b\", \"a\"], \"text\": \"entry " + log.size() + "\"}";
            log.append(Serialising.copy(JsonPacker.of(EntrySerialiser.CODEC).pack(json)));
            for (EntryPointer entry : log) {
                System.out.println(mapper.writeValueAsString(entry));
            }
        }
    }
}
