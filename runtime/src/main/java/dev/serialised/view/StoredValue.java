package dev.serialised.view;

import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.binding.EqualKeysFault;
import dev.serialised.binding.Rules;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Span;
import dev.serialised.spi.Form;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stored value with its form: what every pointer's operations are done on. */
public record StoredValue<T extends @Nullable Object>(Form<T, ?> form, Span span) implements Pointer<T> {
    private static final int STREAM_CHUNK = 16 << 10;

    @Override
    public T deserialise() {
        try {
            return form.loadFlat(span.bytes(), span.sizes(), span.start(), span.end(), 0);
        } catch (MalformedDataException fault) {
            throw withPath(fault);
        } catch (EqualKeysFault fault) {
            throw fault.inside(span);
        }
    }

    @Override
    public void validate() {
        try {
            form.checkFlat(span.bytes(), span.sizes(), span.start(), span.end(), 0);
        } catch (MalformedDataException fault) {
            throw withPath(fault);
        }
    }

    /** The fast code keeps no path, so a second, slower pass finds it. It passes if user code threw the fault. */
    private MalformedDataException withPath(MalformedDataException fault) {
        Rules.validate(form, span);
        return fault;
    }

    @Override
    public long byteSize() {
        return span.byteSize();
    }

    @Override
    public byte[] toBytes(Header header) {
        byte[] head = form.description().headers().template(header).forBody(byteSize());
        byte[] whole = Arrays.copyOf(head, Bytes.arrayLength(head.length + byteSize()));
        int table = (int) (span.sizesEnd() - span.sizes());
        span.bytes().copyTo(span.sizes(), whole, head.length, table);
        span.bytes().copyTo(span.start(), whole, head.length + table, whole.length - head.length - table);
        return whole;
    }

    @Override
    public void writeTo(Path file, Header header) throws IOException {
        form.description().headers().template(header).toFile(file, span::copyTo);
    }

    @Override
    public void writeTo(OutputStream out, Header header) throws IOException {
        out.write(form.description().headers().template(header).forBody(byteSize()));
        byte[] chunk = new byte[(int) Math.min(byteSize(), STREAM_CHUNK)];
        copy(span.sizes(), span.sizesEnd(), chunk, out);
        copy(span.start(), span.end(), chunk, out);
    }

    private void copy(long from, long to, byte[] chunk, OutputStream out) throws IOException {
        for (long at = from; at < to; at += chunk.length) {
            int count = (int) Math.min(chunk.length, to - at);
            span.bytes().copyTo(at, chunk, 0, count);
            out.write(chunk, 0, count);
        }
    }

    @Override
    public String toString() {
        return Printer.print(form, span);
    }
}
