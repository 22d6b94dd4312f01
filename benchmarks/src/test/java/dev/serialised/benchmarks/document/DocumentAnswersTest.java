package dev.serialised.benchmarks.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Header;
import dev.serialised.benchmarks.Answer;
import dev.serialised.benchmarks.RecordCodec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentAnswersTest {
    @Test
    void contendersAgreeOnTheGeneratedDocument() throws Exception {
        Catalogue catalogue = Catalogues.generate();
        Answer.assertAll(Answer.of(DocumentFirstAnswer.class, _ -> {}), HeapCatalogues.lastEvent(catalogue));
        Answer.assertAll(Answer.of(DocumentScan.class, _ -> {}), HeapCatalogues.scan(catalogue));
        Answer.assertAll(Answer.of(DocumentMappedScan.class, _ -> {}), HeapCatalogues.scan(catalogue));
    }

    @Test
    void everyContenderReadsWhatItWrote() throws Exception {
        // Records that hold arrays are equal only to themselves, but equal values have equal bytes.
        byte[] expected = CatalogueSerialiser.toBytes(Catalogues.generate());

        for (Answer answer : Answer.of(DocumentDeserialise.class, _ -> {})) {
            assertThat(CatalogueSerialiser.toBytes((Catalogue) answer.value()))
                    .as(answer.method())
                    .isEqualTo(expected);
        }
        for (Answer answer : Answer.of(DocumentSerialise.class, _ -> {})) {
            Catalogue read = RecordCodec.of(
                            answer.contender(), CatalogueSerialiser.CODEC, Header.NAMED, Catalogue.class)
                    .read((byte[]) answer.value());
            assertThat(CatalogueSerialiser.toBytes(read)).as(answer.method()).isEqualTo(expected);
        }
    }

    @Test
    void contendersAgreeOnANamedDocument(@TempDir Path folder) throws Exception {
        Path json = Files.writeString(folder.resolve("catalogue.json"), """
                {"events": {"7": {"id": 7, "name": "Été", "logo": null, "topicIds": [1, 2], "subTopicIds": []}},
                 "performances": [{"id": 10, "eventId": 7, "start": 100, "venueCode": "HALL",
                   "prices": [{"amount": 1000, "audienceSubCategoryId": 1, "seatCategoryId": 2}],
                   "seatCategories": [{"seatCategoryId": 2, "areas": [{"areaId": 20, "blockIds": [5]}]}]}],
                 "topicSubTopics": {"1": [3]}, "areaNames": {"20": "Stalls"}, "audienceSubCategoryNames": {},
                 "blockNames": {}, "seatCategoryNames": {}, "subTopicNames": {}, "subjectNames": {},
                 "topicNames": {}, "venueNames": {}}
                """);
        Consumer<DocumentWorkload> named = workload -> workload.document = json.toString();
        Answer.assertAll(Answer.of(DocumentFirstAnswer.class, named), "Été");
        Answer.assertAll(Answer.of(DocumentScan.class, named), 12L + 121 + 1003 + 23);
    }
}
