package dev.serialised.buffer;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads from a {@code java.lang.foreign.MemorySegment}, which on Java 22 and later costs about half as much as reading
 * from its {@code ByteBuffer}. This code compiles for Java 17, so it goes through constant handles, which the JIT inlines.
 * Handles also find them, since reflective calls start more slowly. It must not be touched on older versions.
 */
final class Segments {
    static final VarHandle BYTE = accessor("JAVA_BYTE");
    static final VarHandle SHORT = accessor("JAVA_SHORT_UNALIGNED");
    static final VarHandle INT = accessor("JAVA_INT_UNALIGNED");
    static final VarHandle LONG = accessor("JAVA_LONG_UNALIGNED");

    private static final MethodHandle OF_BUFFER = ofBuffer();

    private Segments() {}

    static Object segmentOf(ByteBuffer buffer) {
        try {
            return OF_BUFFER.invoke((Buffer) buffer);
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable impossible) {
            throw unavailable(impossible);
        }
    }

    private static MethodHandle ofBuffer() {
        try {
            Class<?> segment = Class.forName("java.lang.foreign.MemorySegment");
            return MethodHandles.publicLookup()
                    .findStatic(segment, "ofBuffer", MethodType.methodType(segment, Buffer.class));
        } catch (ReflectiveOperationException missing) {
            throw unavailable(missing);
        }
    }

    private static VarHandle accessor(String layoutName) {
        try {
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            Class<?> type = Class.forName("java.lang.foreign.ValueLayout");
            Object nativeOrder =
                    lookup.unreflectVarHandle(type.getField(layoutName)).get();
            Object layout = lookup.findVirtual(type, "withOrder", MethodType.methodType(type, ByteOrder.class))
                    .invoke(nativeOrder, ByteOrder.LITTLE_ENDIAN);
            return (VarHandle) lookup.findVirtual(type, "varHandle", MethodType.methodType(VarHandle.class))
                    .invoke(layout);
        } catch (Throwable failure) {
            throw unavailable(failure);
        }
    }

    private static LinkageError unavailable(Throwable cause) {
        return new LinkageError("Java 22 and later have java.lang.foreign", cause);
    }
}
