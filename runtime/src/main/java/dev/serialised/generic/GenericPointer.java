package dev.serialised.generic;

import dev.serialised.Header;
import dev.serialised.Mapped;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.engine.Validator;
import dev.serialised.header.HeaderParser;
import dev.serialised.header.StoredHeader;
import dev.serialised.io.Inputs;
import dev.serialised.io.MappedFile;
import dev.serialised.query.CollectionChanges;
import dev.serialised.query.Matches;
import dev.serialised.query.Rewrite;
import dev.serialised.query.Target;
import dev.serialised.schema.Component;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.FlatPointer;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import dev.serialised.write.SpliceAction.Change;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A pointer to a value of any type, for a program that does not have the type's Java classes. It deserialises to
 * {@link GenericValue generic values}. Immutable and thread-safe.
 *
 * <p>The static methods take the type from the header. A {@code BARE} header has no names, so its constructors are
 * called {@code Case0}, {@code Case1} and its components {@code field0}, {@code field1}. A constructor with more than 255
 * has them in records {@code part0}, {@code part1}. A {@code FINGERPRINT} header needs its schema among the {@code known} ones.
 */
public final class GenericPointer extends FlatPointer<Object> {
    private final SchemaForms forms;
    private final Span span;

    GenericPointer(SchemaForms forms, Span span) {
        super(span.bytes(), span.sizes(), span.start(), span.end());
        this.forms = forms;
        this.span = span;
    }

    /** Opens an array, without copying it. */
    public static GenericPointer from(byte[] bytes, Schema... known) {
        return open(Bytes.of(bytes), known);
    }

    /** Opens a part of an array, without copying it. */
    public static GenericPointer from(byte[] bytes, int offset, int length, Schema... known) {
        return from(ByteBuffer.wrap(bytes, Objects.checkFromIndexSize(offset, length, bytes.length), length), known);
    }

    /** Opens a buffer's remaining bytes, without copying them or moving the buffer. */
    public static GenericPointer from(ByteBuffer buffer, Schema... known) {
        return open(Bytes.of(buffer), known);
    }

    /** Reads a whole file into memory and opens it. */
    public static GenericPointer read(Path file, Schema... known) throws IOException {
        return open(Inputs.read(file), known);
    }

    /** Reads exactly one value of at most {@code maxBytes}, and leaves the stream open after it. */
    public static GenericPointer read(InputStream in, long maxBytes, Schema... known) throws IOException {
        return open(Inputs.readOne(in, maxBytes), known);
    }

    /** As {@link dev.serialised.Codec#readNext(ByteBuffer)}. Each value may have another type. */
    public static Optional<GenericPointer> readNext(ByteBuffer buffer, Schema... known) {
        if (!buffer.hasRemaining()) {
            return Optional.empty();
        }
        Bytes bytes = Inputs.first(buffer);
        GenericPointer next = open(bytes, known);
        buffer.position(buffer.position() + (int) (bytes.end() - bytes.start()));
        return Optional.of(next);
    }

    /** Maps a file of any size into memory and opens it. Where the file system cannot map, as in a zip, it is read. */
    public static Mapped<GenericPointer> map(Path file, Schema... known) throws IOException {
        MappedFile mapping = MappedFile.open(file, false);
        try {
            return mapping.holding(open(mapping.bytes(), known));
        } catch (Throwable failure) {
            mapping.close();
            throw failure;
        }
    }

    private static GenericPointer open(Bytes bytes, Schema[] known) {
        StoredHeader header = HeaderParser.parse(bytes).requireWholeBody();
        return new GenericPointer(
                new SchemaForms(), header.body(header.schema(List.of(known)).layout()));
    }

    /** The type of this value. {@link Layout#schema()} describes it in full. */
    public Layout layout() {
        return span.layout();
    }

    /** Where the value starts, counted from the first byte that was opened; for a record, where its slots do. */
    public long position() {
        return start - bytes.start();
    }

    /** The tag of a sealed value, the ordinal of an enum constant, or 0 for a record: the paper's {@code out}. */
    public int tag() {
        return switch (layout().kind()) {
            case ENUM -> span.ordinal();
            case RECORD, SEALED -> Cursor.inside(span).tag();
            default -> throw new IllegalStateException(layout() + " has no constructors");
        };
    }

    /** The constructor, record or enum constant that {@link #tag()} selects. */
    public Constructor constructor() {
        int tag = tag();
        return layout().definition().constructors().get(tag);
    }

    /**
     * How many parts the value has: components, elements, entries of a map, or the content of an optional. A scalar
     * and an enum constant have none.
     */
    public long size() {
        return span.isLeaf() ? 0 : Cursor.inside(span).count();
    }

    /** One part, reading no other: the paper's {@code poke}. A map's entry is a record of {@code key} and {@code value}. */
    public GenericPointer get(long index) {
        Objects.checkIndex(index, size());
        return new GenericPointer(forms, span.part(index));
    }

    /**
     * The component with this name.
     *
     * @throws NoSuchElementException if the value's constructor has none
     */
    public GenericPointer get(String component) {
        return get(indexOf(component));
    }

    private int indexOf(String component) {
        if (Keys.areIn(layout())) {
            throw new IllegalStateException(layout() + " has keys, not components: use find");
        }
        List<Component> components = constructor().components();
        for (int i = 0; i < components.size(); i++) {
            if (components.get(i).name().equals(component)) {
                return i;
            }
        }
        throw new NoSuchElementException(Text.name(constructor().name()) + " has no component " + Text.name(component));
    }

    /**
     * The value for a key in a map, or the element in a set, by binary search.
     *
     * @throws SerialisedException if the key is not a generic value of the right type
     */
    public Optional<GenericPointer> find(Object key) {
        boolean isMap = layout().kind() == Layout.Kind.MAP;
        if (!Keys.areIn(layout())) {
            throw new IllegalStateException(layout() + " has no keys");
        }
        Layout keyLayout = Keys.typeOf(layout());
        Bytes encoded = Bytes.of(forms.of(keyLayout).toBytes(key, Header.FINGERPRINT));
        long index = Keys.indexOf(span, HeaderParser.parse(encoded).body(keyLayout));
        return index < 0 ? Optional.empty() : Optional.of(isMap ? get(index).get(1) : get(index));
    }

    /** All the parts, each found when it is reached: the paper's {@code view}. */
    public List<GenericPointer> view() {
        int size = (int) Math.min(size(), Integer.MAX_VALUE);
        return new AbstractList<>() {
            @Override
            public GenericPointer get(int index) {
                return GenericPointer.this.get(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /**
     * As {@link #findAll(Class)}, by name.
     *
     * @param name that of a constructor, a record or a sealed interface; or two, as in {@code Expr.Call}
     */
    public Stream<GenericPointer> findAll(String name) {
        return Matches.in(this, Target.ofName(name));
    }

    /** As {@link #rewrite(Class, Predicate, Function)}, by a name as for {@link #findAll(String)}. */
    public Serialising<Object> rewrite(
            String name,
            Predicate<? super GenericPointer> test,
            Function<? super GenericPointer, ? extends Serialising<?>> replacement) {
        return Rewrite.<Object, GenericPointer>of(this, Target.ofName(name), test, replacement);
    }

    /**
     * A process that writes this record or constructor with one component replaced, and copies the others raw.
     *
     * @throws NoSuchElementException if it has none of that name
     */
    public Serialising<Object> with(String component, Serialising<?> value) {
        return CollectionChanges.of(this, Change.replace(span.placeOf(indexOf(component)), value));
    }

    /** Folds the value from its leaves up, at any depth. */
    public <R> R fold(GenericFold<R> fold) {
        Cursor cursor = new Cursor(span);
        Deque<GenericPointer> open = new ArrayDeque<>();
        List<R> results = new ArrayList<>();
        do {
            if (cursor.depth() > 0 && !cursor.nextInOrder()) {
                List<R> last = results.subList(results.size() - (int) cursor.count(), results.size());
                List<R> parts = Collections.unmodifiableList(new ArrayList<>(last));
                last.clear();
                results.add(fold.node(open.pop(), parts));
                cursor.leave();
            } else if (cursor.isLeaf()) {
                results.add(fold.leaf(new GenericPointer(forms, cursor.span())));
            } else {
                open.push(new GenericPointer(forms, cursor.span()));
                cursor.enter();
            }
        } while (cursor.depth() > 0);
        return results.get(0);
    }

    /** As {@link #validate()}, and tells {@code progress} how many of the value's bytes lie before each part. */
    public void validate(LongConsumer progress) {
        Validator.validate(span, progress);
    }

    @Override
    protected Form<Object, ?> serialisedForm() {
        return forms.of(span.layout());
    }
}
