package dev.serialised.benchmarks;

import org.apache.fory.Fory;
import org.apache.fory.logging.LoggerFactory;

/** Fory in its Java-only, same-schema mode, with registered classes, generated serialisers and no references. */
final class ForyCodec<T> implements RecordCodec<T> {
    private final Fory fory;
    private final Class<T> root;

    ForyCodec(Class<T> root) {
        this.root = root;
        LoggerFactory.disableLogging();
        fory = Fory.builder()
                .withXlang(false)
                .withCompatible(false)
                .withRefTracking(false)
                .requireClassRegistration(true)
                .withCodegen(true)
                .withAsyncCompilation(false)
                .withNumberCompressed(false)
                .withStringCompressed(false)
                // Keeps its buffer between calls, however large the value.
                .withBufferSizeLimitBytes(Integer.MAX_VALUE)
                .withMaxDepth(1000)
                .withMaxGraphMemoryBytes(1L << 32)
                .build();
        // It knows the JDK's classes.
        Parts.of(root).stream()
                .filter(part -> !part.getPackageName().startsWith("java."))
                .forEach(fory::register);
    }

    @Override
    public byte[] write(T value) {
        return fory.serialize(value);
    }

    @Override
    public T read(byte[] bytes) {
        return root.cast(fory.deserialize(bytes));
    }
}
