package dev.serialised.spi;

import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.view.StoredValue;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A pointer: bytes, a start and an end. Accessors are named by users, so this class must never gain a method that has
 * no parameters and is visible to generated code.
 */
public abstract class BasePointer<T> implements Pointer<T> {
    protected final Bytes bytes;
    protected final long start;
    protected final long end;

    protected BasePointer(Bytes bytes, long start, long end) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
    }

    protected abstract Form<T, ?> serialisedForm();

    StoredValue<T> stored() {
        return new StoredValue<>(serialisedForm(), serialisedForm().span(bytes, start, start, end));
    }

    @Override
    public final T deserialise() {
        return stored().deserialise();
    }

    @Override
    public final void validate() {
        stored().validate();
    }

    @Override
    public final long byteSize() {
        return stored().byteSize();
    }

    @Override
    public final byte[] toBytes(Header header) {
        return stored().toBytes(header);
    }

    @Override
    public final void writeTo(Path file, Header header) throws IOException {
        stored().writeTo(file, header);
    }

    @Override
    public final void writeTo(OutputStream out, Header header) throws IOException {
        stored().writeTo(out, header);
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Two types may have one schema, and their values still differ.
    public final boolean equals(@Nullable Object other) {
        if (other == null || getClass() != other.getClass()) {
            return false;
        }
        StoredValue<?> ours = stored();
        StoredValue<?> theirs = ((BasePointer<?>) other).stored();
        if (ours.form().encodesLike(theirs.form())) {
            return ours.span().sameBytes(theirs.span());
        }
        // Two adapters of one class may or may not give the same bytes the same meaning.
        return ours.form().typeKey().equals(theirs.form().typeKey())
                && ours.span().sameBytes(theirs.span())
                && ours.form()
                        .encode(theirs.deserialise())
                        .sameBytes(theirs.form().encode(ours.deserialise()))
                && ours.form().encode(theirs.deserialise()).sameBytes(ours.span());
    }

    @Override
    public final int hashCode() {
        return stored().span().hashOfBytes();
    }

    @Override
    public final String toString() {
        return stored().toString();
    }
}
