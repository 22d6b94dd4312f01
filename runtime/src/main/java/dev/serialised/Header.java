package dev.serialised;

/** What stands before a value to say what type it has. Readers tell the kinds apart by themselves. */
public enum Header {
    /** The whole schema, with names. The default, and the kind for files: self-describing and open to migration. */
    NAMED,
    /** A 64-bit hash of the schema, 26 bytes in all. The kind for messages. */
    FINGERPRINT,
    /** The paper's description and nothing else. Only for a plain sealed interface made of {@code byte} and itself. */
    BARE
}
