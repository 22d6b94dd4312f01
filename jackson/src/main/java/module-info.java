/** Pointers as JSON, and JSON as bytes. */
module dev.serialised.jackson {
    requires transitive com.fasterxml.jackson.core;
    requires transitive com.fasterxml.jackson.databind;
    requires transitive dev.serialised;
    requires static org.jspecify;

    exports dev.serialised.jackson;

    provides com.fasterxml.jackson.databind.Module with
            dev.serialised.jackson.SerialisedModule;
}
