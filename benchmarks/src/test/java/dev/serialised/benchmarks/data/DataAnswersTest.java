package dev.serialised.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.benchmarks.Answer;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Sample;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DataAnswersTest {
    @ParameterizedTest
    @EnumSource
    void scansAgreeButForTheUnitOfText(Dataset data) throws Exception {
        Sample<?, ?> sample = data.whole();
        long total = sample.encodedBy(Contender.HEAP).scanRecords();
        long extra = bytesBeyondChars(sample.records());

        assertThat(extra > 0).isEqualTo(data == Dataset.POSTS || data == Dataset.SYNTAX);
        Answer.assertAll(
                Answer.of(DataScan.class, workload -> workload.data = data),
                answer -> (long) answer.value() - (answer.contender() == Contender.SERIALISED ? extra : 0),
                total);
    }

    @Test
    void structsHoldTheSameMesh() throws Exception {
        Answer.assertAll(
                Answer.of(MeshScan.class, _ -> {}),
                Dataset.MESH.whole().encodedBy(Contender.HEAP).scanRecords());
    }

    @ParameterizedTest
    @EnumSource
    void everyContenderReadsWhatItWrote(Dataset data) throws Exception {
        byte[] expected = data.whole().encodedBy(Contender.SERIALISED).write();

        assertThat(expected.length).isBetween(400_000, 1_000_000);
        for (Answer answer : Answer.of(DataDeserialise.class, workload -> workload.data = data)) {
            assertThat(Arrays.mismatch(ourBytes(data.whole(), answer.value()), expected))
                    .as(answer.method())
                    .isEqualTo(-1);
        }
        for (Answer answer : Answer.of(DataSerialise.class, workload -> workload.data = data)) {
            assertThat(Arrays.mismatch(
                            (byte[]) answer.value(),
                            data.whole().encodedBy(answer.contender()).write()))
                    .as(answer.method())
                    .isEqualTo(-1);
        }
    }

    /** Records that hold arrays are equal only to themselves, but equal values have equal bytes. */
    private static <T> byte[] ourBytes(Sample<T, ?> sample, Object records) {
        return sample.codec().toBytes(sample.type().cast(records), Header.NAMED);
    }

    /** How many more bytes than chars the string components have. */
    private static long bytesBeyondChars(Object value) throws ReflectiveOperationException {
        long extra = 0;
        if (value instanceof List<?> list) {
            for (Object element : list) {
                extra += bytesBeyondChars(element);
            }
        } else if (value instanceof Optional<?> optional) {
            extra = bytesBeyondChars(optional.orElse(null));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = component.getAccessor().invoke(value);
                extra += part instanceof String text
                        ? text.getBytes(StandardCharsets.UTF_8).length - text.length()
                        : bytesBeyondChars(part);
            }
        }
        return extra;
    }
}
