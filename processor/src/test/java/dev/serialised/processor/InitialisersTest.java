package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Enums and adapters whose static initialisers serialise a type that holds them. Each case has a new class loader. */
class InitialisersTest {
    /** The classes of the user's that serialise as they are initialised. */
    private static final List<String> INITIALISERS = List.of("Level", "Mode", "Plain", "YearAdapter");

    private static final List<String> USES = List.of("open", "write", "schema", "factory", "fold", "generic");

    /** Only a deadlock waits this long. */
    private static final int PATIENCE_SECONDS = 5;

    @TempDir
    static Path directory;

    private static Program program;

    @BeforeAll
    static void compile() throws Exception {
        program = new Project(directory).source("p.Uses", """
                import java.time.Year;
                import java.util.concurrent.*;
                enum Level {
                    LOW;
                    static final boolean WROTE = Gate.write();
                }
                enum Mode {
                    ON;
                    static final Codec<?, ?> KEPT = BoxSerialiser.codec(Codecs.enumOf(values()));
                    static final boolean WROTE = Gate.write();
                }
                @Serialised sealed interface Signal permits Plain, Repeat {}
                enum Plain implements Signal {
                    BEEP;
                    static final boolean WROTE = Gate.write();
                }
                record Repeat(Signal signal) implements Signal {}
                final class YearAdapter implements Adapter<Year, Integer> {
                    static final boolean WROTE = Gate.write();
                    public Integer toStored(Year year) { return year.getValue(); }
                    public Year fromStored(Integer year) { return Year.of(year); }
                }
                @Serialised record Box<A>(A content) {}
                @Serialised(adapters = YearAdapter.class) record Tagged<A>(A content, Level level, Year year) {}
                @Serialised(adapters = YearAdapter.class, editable = true) record Alarm(
                        @Default("LOW") Level level, Map<Level, List<Year>> years, Box<Mode> mode, Box<Year> year,
                        Signal signal, Tagged<Level> tagged) {}

                class Gate {
                    static final List<CountDownLatch> LATCHES = List.of(new CountDownLatch(1), new CountDownLatch(1));
                    static final List<byte[]> WRITTEN = new CopyOnWriteArrayList<>();
                    static volatile boolean racing;
                    static List<CountDownLatch> race() { racing = true; return LATCHES; }
                    // Only one initialiser writes in a race: two that need each other would deadlock in any program.
                    static boolean write() {
                        if (racing) {
                            if (LATCHES.get(0).getCount() == 0) { return false; }
                            LATCHES.get(0).countDown();
                            try { LATCHES.get(1).await(); } catch (InterruptedException e) { throw new AssertionError(e); }
                        }
                        return WRITTEN.add(Uses.write());
                    }
                }

                class Uses {
                    static Alarm alarm() {
                        Year year = Year.of(2026);
                        return new Alarm(Level.LOW, Map.of(Level.LOW, List.of(year)), new Box<>(Mode.ON), new Box<>(year),
                                new Repeat(Plain.BEEP), new Tagged<>(Level.LOW, Level.LOW, year));
                    }
                    static byte[] write() { return AlarmSerialiser.toBytes(alarm()); }
                    static void open() {
                        try { AlarmPointer.from(new byte[0]); } catch (MalformedDataException expected) { }
                    }
                    static void schema() { AlarmSerialiser.CODEC.schema(); }
                    static void factory() { SignalSerialiser.run(SignalSerialiser.repeat(SignalSerialiser.beep())); }
                    static void fold() {
                        AlarmSerialiser.fold(new Alarm(null, null, null, null, null, null), (a, b, c, d, e, f) -> 0);
                    }
                    static void generic() { TaggedSerialiser.codec(Codecs.INT).schema(); }
                    static Object initLevel() { return Level.WROTE; }
                    static Object initMode() { return Mode.WROTE; }
                    static Object initPlain() { return Plain.WROTE; }
                    static Object initYearAdapter() { return YearAdapter.WROTE; }
                    static long rightResults() {
                        Gate.WRITTEN.add(write());
                        return Gate.WRITTEN.stream().filter(bytes -> AlarmPointer.from(bytes).deserialise().equals(alarm())).count();
                    }
                }""").compile(Compiler.JAVAC);
    }

    static Stream<String> firstUses() {
        return Stream.concat(USES.stream(), INITIALISERS.stream().map(name -> "init" + name));
    }

    @ParameterizedTest
    @MethodSource("firstUses")
    void anyUseMayComeFirst(String use) throws Exception {
        Program fresh = program.linkedTo(program);

        fresh.call("p.Uses", use);

        assertThat(fresh.call("p.Uses", "rightResults")).isEqualTo(INITIALISERS.size() + 1L);
    }

    static Stream<Arguments> races() {
        return INITIALISERS.stream().flatMap(name -> USES.stream().map(use -> Arguments.of(name, use)));
    }

    @ParameterizedTest
    @MethodSource("races")
    void anotherThreadMayUseTheTypeMeanwhile(String initialiser, String use) throws Exception {
        Program fresh = program.linkedTo(program);
        List<?> latches = (List<?>) fresh.call("p.Gate", "race");
        FutureTask<?> initialising = new FutureTask<>(() -> fresh.call("p.Uses", "init" + initialiser));
        FutureTask<?> using = new FutureTask<>(() -> fresh.call("p.Uses", use));

        start(initialising);
        ((CountDownLatch) latches.get(0)).await();
        awaitStandstill(start(using));
        ((CountDownLatch) latches.get(1)).countDown();

        initialising.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        using.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(fresh.call("p.Uses", "rightResults")).isEqualTo(2L);
    }

    private static Thread start(Runnable action) {
        Thread thread = new Thread(action);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** A thread that waits for a class's initialiser still counts as runnable, so only its stack shows it. */
    private static void awaitStandstill(Thread thread) throws InterruptedException {
        StackTraceElement[] before;
        do {
            before = thread.getStackTrace();
            thread.join(15);
        } while (!Arrays.equals(before, thread.getStackTrace()));
    }
}
