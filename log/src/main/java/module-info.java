/** A file of values that is appended to, and survives a crash. */
module dev.serialised.log {
    requires transitive dev.serialised;
    requires static org.jspecify;

    exports dev.serialised.log;
}
