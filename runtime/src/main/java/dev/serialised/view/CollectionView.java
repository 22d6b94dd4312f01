package dev.serialised.view;

import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.spi.BasePointer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A pointer that cannot extend {@link BasePointer}, because it extends a collection. */
public interface CollectionView<T> extends Pointer<T> {
    Pointer<T> stored();

    @Override
    default T deserialise() {
        return stored().deserialise();
    }

    @Override
    default void validate() {
        stored().validate();
    }

    @Override
    default long byteSize() {
        return stored().byteSize();
    }

    @Override
    default byte[] toBytes(Header header) {
        return stored().toBytes(header);
    }

    @Override
    default void writeTo(Path file, Header header) throws IOException {
        stored().writeTo(file, header);
    }

    @Override
    default void writeTo(OutputStream out, Header header) throws IOException {
        stored().writeTo(out, header);
    }
}
