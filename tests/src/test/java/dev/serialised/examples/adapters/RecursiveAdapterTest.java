package dev.serialised.examples.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Adapter;
import dev.serialised.Serialised;
import dev.serialised.examples.types.RoundTrip;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A foreign type that contains itself, adapted one level at a time. */
class RecursiveAdapterTest {
    record Element(int id, List<Element> children) {}

    @Serialised(name = "StoredElement", adapters = ElementAdapter.class)
    record StoredElement(int id, List<Element> children) {}

    static final class ElementAdapter implements Adapter<Element, StoredElement> {
        @Override
        public StoredElement toStored(Element element) {
            return new StoredElement(element.id(), element.children());
        }

        @Override
        public Element fromStored(StoredElement stored) {
            return new Element(stored.id(), stored.children());
        }
    }

    @Serialised(name = "Document", adapters = ElementAdapter.class)
    record Document(Element root, String title) {}

    @Serialised(name = "WideElement")
    record WideElement(long id, List<WideElement> children) {}

    @Serialised(name = "WideDocument")
    record WideDocument(WideElement root, String title) {}

    @Test
    void aSmallDocument() {
        Element root =
                new Element(1, List.of(new Element(2, List.of(new Element(3, List.of()))), new Element(4, List.of())));

        assertThat(RoundTrip.check(DocumentSerialiser.CODEC, new Document(root, "t"))
                        .root())
                .isEqualTo(root);
    }

    @Test
    void aDeepDocument() {
        Element root = new Element(0, List.of());
        WideElement wide = new WideElement(0, List.of());
        for (int i = 1; i <= 100_000; i++) {
            root = new Element(i, List.of(root));
            wide = new WideElement(i, List.of(wide));
        }

        DocumentPointer pointer = RoundTrip.checkDeep(DocumentSerialiser.CODEC, new Document(root, "t"));

        assertThat(pointer.root().children().get(0).id()).isEqualTo(99_999);
        assertThat(WideDocumentSerialiser.migrate(pointer.toBytes()))
                .isEqualTo(WideDocumentSerialiser.serialise(new WideDocument(wide, "t")));
    }
}
