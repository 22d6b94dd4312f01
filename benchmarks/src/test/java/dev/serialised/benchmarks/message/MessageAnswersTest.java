package dev.serialised.benchmarks.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.benchmarks.Answer;
import org.junit.jupiter.api.Test;

class MessageAnswersTest {
    private static final MediaContent MESSAGE = MediaContent.sample();

    @Test
    void readersAgree() throws Exception {
        Answer.assertAll(Answer.of(MessageOneField.class, _ -> {}), 18_000_000L);
        Answer.assertAll(Answer.of(MessageAllFields.class, _ -> {}), Checksums.of(MESSAGE));
    }

    @Test
    void everyContenderDeserialisesTheMessage() throws Exception {
        assertThat(Answer.of(MessageDeserialise.class, _ -> {}))
                .allSatisfy(answer -> assertThat(answer.value())
                        .isEqualTo(answer.method().equals("protobuf") ? ProtoMessages.of(MESSAGE) : MESSAGE));
    }

    @Test
    void everyContenderWritesTheBytesThatItsReadersGet() throws Exception {
        for (Answer answer : Answer.of(MessageSerialise.class, _ -> {})) {
            MessageDeserialise reader = new MessageDeserialise();
            reader.prepare(answer.contender());
            assertThat(answer.value()).as(answer.method()).isEqualTo(reader.bytes);
        }
    }
}
