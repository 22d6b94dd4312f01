package dev.serialised.examples.safety.probe;

import static dev.serialised.examples.safety.probe.Attempts.UNTRUSTED;
import static dev.serialised.examples.safety.probe.Attempts.require;

import dev.serialised.Codec;
import dev.serialised.Compatibility;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Schema;
import dev.serialised.spi.BasePointer;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** What holds for any bytes at all. Each method throws {@link AssertionError} if it does not. */
public final class Promises {
    private static final int MOST_PARTS = 200;

    private static final ClassValue<Optional<Method>> EDIT_IN_PLACE = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> pointer) {
            try {
                String editor = pointer.getNestHost().getName().replaceAll("Pointer$", "Editor");
                return Optional.of(Class.forName(editor).getMethod("editInPlace", byte[].class, Consumer.class));
            } catch (ClassNotFoundException | NoSuchMethodException notEditableWithoutCodecs) {
                return Optional.empty();
            }
        }
    };

    private Promises() {}

    /** Opens the bytes as a message in every way, and as a saved schema. */
    public static void ofHeader(byte[] bytes) {
        Optional<GenericPointer> opened = UNTRUSTED.get(() -> GenericPointer.from(bytes));
        Optional<GenericPointer> streamed =
                UNTRUSTED.get(() -> GenericPointer.read(new ByteArrayInputStream(bytes), Long.MAX_VALUE));
        require(opened.isEmpty() || opened.equals(streamed), "a stream holds what an array does");
        opened.ifPresent(pointer -> ofSchema(pointer.layout().schema()));
        UNTRUSTED.get(() -> Schema.from(bytes)).ifPresent(schema -> {
            require(Arrays.equals(schema.toBytes(), bytes), "a saved schema has one encoding");
            ofSchema(schema);
        });
        for (Specimen<?> specimen : Specimen.ALL) {
            UNTRUSTED.get(() -> specimen.codec().from(bytes));
            UNTRUSTED.get(() -> specimen.codec().migrate(bytes));
        }
        UNTRUSTED.get(() -> LaterSerialiser.migrate(bytes));
    }

    private static void ofSchema(Schema schema) {
        require(!schema.toString().isEmpty(), "a schema prints");
        require(Compatibility.between(schema, Schema.from(schema.toBytes())).opens(), "a schema opens its own data");
        for (Specimen<?> specimen : Specimen.ALL) {
            Schema known = specimen.codec().schema();
            for (Compatibility outcome :
                    List.of(Compatibility.between(schema, known), Compatibility.between(known, schema))) {
                require(outcome.opens() || !outcome.differences().isEmpty(), "a mismatch has a reason");
                require(outcome.migrates() || !outcome.opens(), "what opens, migrates");
            }
        }
    }

    /** Reads a body by its schema alone, and says whether it is valid. */
    public static boolean ofGenericLayer(Schema schema, byte[] body) {
        byte[] message = Messages.of(schema, body);
        Optional<GenericPointer> opened = UNTRUSTED.get(() -> GenericPointer.from(message, schema));
        if (opened.isEmpty()) {
            return false;
        }
        GenericPointer root = opened.get();
        Attempts attempts = ofPointer(GenericSerialiser.codec(schema), root, message);
        require(
                attempts.valid() == UNTRUSTED.run(() -> root.validate(progress -> {})),
                "both generic validators agree");
        attempts.get(() -> root.fold(Folds.PARTS));
        tourParts(root, attempts);
        ofMigration(LaterSerialiser.CODEC, message, schema, attempts.valid());
        Specimen.ALL.forEach(specimen -> ofMigration(specimen.codec(), message, schema, attempts.valid()));
        return attempts.valid();
    }

    private static void tourParts(GenericPointer root, Attempts attempts) {
        List<GenericPointer> parts = new ArrayList<>(List.of(root));
        for (int i = 0; i < Math.min(parts.size(), MOST_PARTS); i++) {
            GenericPointer part = parts.get(i);
            attempts.get(part::toString);
            attempts.get(() -> part.toBytes(Header.FINGERPRINT));
            attempts.run(() -> part.view().stream().limit(MOST_PARTS).forEach(parts::add));
            switch (part.layout().kind()) {
                case ENUM, RECORD, SEALED -> attempts.get(part::constructor);
                case SET, MAP -> attempts.run(() -> findLastKey(part, attempts));
                default -> {}
            }
        }
    }

    private static void findLastKey(GenericPointer keyed, Attempts attempts) {
        if (keyed.size() > 0) {
            GenericPointer last = keyed.get(keyed.size() - 1);
            GenericPointer key = keyed.layout().kind() == Layout.Kind.MAP ? last.get(0) : last;
            require(keyed.find(key.deserialise()).isPresent() || !attempts.valid(), "a stored key is found");
        }
    }

    private static void ofMigration(
            Codec<?, ? extends Pointer<?>> codec, byte[] message, Schema stored, boolean valid) {
        UNTRUSTED
                .get(() -> codec.migrate(message, stored))
                .ifPresent(migrated -> new Attempts(valid).run(migrated::validate));
    }

    /** Reads a body through generated code, and says whether it is valid. */
    public static <T> boolean ofGeneratedCode(Codec<T, ? extends Pointer<T>> codec, byte[] body) {
        byte[] message = Messages.of(codec.schema(), body);
        boolean valid =
                UNTRUSTED.run(() -> GenericPointer.from(message, codec.schema()).validate(progress -> {}));
        new Attempts(valid).get(() -> codec.from(message)).ifPresent(root -> {
            Attempts attempts = ofPointer(codec, root, message);
            require(attempts.valid() == valid, "generated code and the generic validator agree");
            Tour.of(root, attempts);
            ofEditor(root, message, attempts);
        });
        return valid;
    }

    /** What every accessor, view and fold of a valid value gives, in a fixed order. */
    public static List<String> transcript(Pointer<?> root) {
        return Tour.of(root, new Attempts(true)).stream()
                .map(stop -> stop.getClass().isArray() ? Arrays.deepToString(new Object[] {stop}) : stop.toString())
                .toList();
    }

    private static void ofEditor(Pointer<?> root, byte[] message, Attempts attempts) {
        byte[] edited = message.clone();
        Consumer<Object> tour = editor -> Tour.of(editor, attempts);
        EDIT_IN_PLACE.get(root.getClass()).ifPresent(edit -> attempts.get(() -> edit.invoke(null, edited, tour)));
        require(Arrays.equals(edited, message), "setting a field to its own value changes nothing");
    }

    private static <T> Attempts ofPointer(Codec<T, ? extends Pointer<T>> codec, Pointer<T> root, byte[] message) {
        Attempts attempts = new Attempts(UNTRUSTED.run(root::validate));
        Optional<T> value = attempts.get(root::deserialise);
        require(value.isPresent() == attempts.valid(), "deserialise accepts what validate does");
        value.ifPresent(heap ->
                require(Arrays.equals(codec.toBytes(heap, Header.FINGERPRINT), message), "a value has one encoding"));
        attempts.get(() -> codec.run(Serialising.copy(root))).ifPresent(copy -> {
            require(Arrays.equals(copy.toBytes(Header.FINGERPRINT), message), "a copy has the same bytes");
            require(copy.equals(root) && copy.hashCode() == root.hashCode(), "a copy is equal");
        });
        ofQueries(codec, root, attempts);
        return attempts;
    }

    @SuppressWarnings("unchecked") // Each match is replaced by a copy of itself.
    private static <T> void ofQueries(Codec<T, ? extends Pointer<T>> codec, Pointer<T> root, Attempts attempts) {
        attempts.get(() -> root.findAll(BasePointer.class).limit(MOST_PARTS).toList())
                .ifPresent(found -> {
                    for (Class<?> type :
                            found.stream().map(Object::getClass).distinct().toList()) {
                        AtomicInteger tested = new AtomicInteger();
                        attempts.get(() -> codec.run(root.rewrite(
                                        (Class<Pointer<Object>>) type,
                                        each -> tested.getAndIncrement() % 2 == 1,
                                        Serialising::copy)))
                                .ifPresent(same ->
                                        require(same.equals(root) || !attempts.valid(), "copies change nothing"));
                    }
                });
    }
}
