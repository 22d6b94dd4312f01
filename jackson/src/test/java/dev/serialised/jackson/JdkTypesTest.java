package dev.serialised.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import java.io.IOException;
import java.time.Year;
import java.util.LinkedHashMap;
import org.junit.jupiter.api.Test;

/** These types are stored as others, and have their JSON. */
class JdkTypesTest {
    @Serialised(name = "Menu", compact = true)
    @SuppressWarnings("NonApiType") // The declared class is what keeps the order.
    record Menu(LinkedHashMap<String, Integer> prices, Year since) {}

    private static final String PRICES = "[{\"key\":\"tea\",\"value\":2},{\"key\":\"cake\",\"value\":3}]";
    private static final String JSON = "{\"prices\":" + PRICES + ",\"since\":1999}";

    private final JsonPacker<MenuPointer> packer = JsonPacker.of(MenuSerialiser.CODEC);

    @Test
    void aLinkedMapKeepsItsOrder() throws IOException {
        ObjectMapper mapper = new ObjectMapper().registerModule(new SerialisedModule());
        MenuPointer menu = packer.pack(JSON);
        assertThat(menu.deserialise().prices().keySet()).containsExactly("tea", "cake");
        assertThat(mapper.writeValueAsString(menu)).isEqualTo(JSON);
        assertThat(mapper.writeValueAsString(menu.prices())).isEqualTo(PRICES);
    }

    @Test
    void aCodecRefusesWhatOnlyItsJavaTypesRuleOut() {
        assertThatThrownBy(() -> packer.pack(JSON.replace("1999", "2000000000")))
                .isInstanceOf(SerialisedException.class)
                .hasMessageEndingWith("(in Menu.since)");
        assertThatThrownBy(() -> packer.pack(JSON.replace("cake", "tea")))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("Menu.prices");
    }
}
