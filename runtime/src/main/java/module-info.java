/** Typed data that stays in its bytes. */
@SuppressWarnings("module") // The modules that are named below are compiled after this one.
module dev.serialised {
    requires static org.jspecify;

    exports dev.serialised;
    exports dev.serialised.schema;
    exports dev.serialised.generic;

    // For generated code.
    exports dev.serialised.buffer;
    exports dev.serialised.spi;

    // For our own modules, which must have the runtime's version.
    exports dev.serialised.engine to
            dev.serialised.jackson,
            dev.serialised.log;
    exports dev.serialised.evolution to
            dev.serialised.log;
    exports dev.serialised.io to
            dev.serialised.log;
    exports dev.serialised.scalar to
            dev.serialised.jackson;
    exports dev.serialised.support to
            dev.serialised.jackson,
            dev.serialised.log;
    exports dev.serialised.view to
            dev.serialised.jackson;
    exports dev.serialised.write to
            dev.serialised.jackson;
}
